/** Joins the plan's data, the charts, the search box and the table of jobs. */
class Page {
  constructor(plan) {
    this.plan = plan;
    for (const task of plan.tasks) task.job = plan.jobs[task.job];
    for (const row of [...plan.byResource, ...plan.byJob]) {
      row.lanes = row.lanes.map((lane) => lane.map((index) => plan.tasks[index]));
    }
    plan.byJob.forEach((row, index) => (row.job = plan.jobs[index]));
    this.view = new View(plan, Page.gutter(plan));
    this.gantt = new Pane(Page.find('gantt'), this.view, (hit, event) => this.point(hit, event));
    if (plan.loads.length > 0) {
      this.loads = new Pane(Page.find('loads'), this.view, (hit, event) => this.point(hit, event));
      this.loads.setRows(plan.loads);
    }
    this.table = new JobTable(Page.find('jobs'), plan.jobs, (job) => this.reveal(job));
    this.listen();
    this.group(plan.byResource.length > 0 && location.hash !== '#by-job' ? 'byResource' : 'byJob');
  }

  static find(id) {
    return document.getElementById(id);
  }

  static element(tag, ...children) {
    const element = document.createElement(tag);
    element.append(...children);
    return element;
  }

  static gutter(plan) {
    const rows = [...plan.byResource, ...plan.byJob];
    const letters = rows.reduce((most, row) => Math.max(most, row.label.length), 0);
    return Math.min(Math.max(100, 26 + 7 * letters), 220, Math.max(100, innerWidth / 4));
  }

  listen() {
    const on = (id, type, action) => Page.find(id).addEventListener(type, action);
    on('by-resource', 'click', () => this.group('byResource'));
    on('by-job', 'click', () => this.group('byJob'));
    on('zoom-in', 'click', () => this.view.zoomBy(2));
    on('zoom-out', 'click', () => this.view.zoomBy(0.5));
    on('zoom-fit', 'click', () => this.view.fit());
    on('print', 'click', () => print());
    on('search', 'input', () => this.search());
    on('search', 'keydown', (event) => event.key === 'Enter' && this.zoomToMatches());
    addEventListener('beforeprint', () => this.preparePaper());
    addEventListener('afterprint', () => document.querySelectorAll('.sheets').forEach((box) => box.replaceChildren()));
  }

  group(grouping) {
    this.grouping = grouping;
    Page.find('by-resource').setAttribute('aria-pressed', grouping === 'byResource');
    Page.find('by-job').setAttribute('aria-pressed', grouping === 'byJob');
    this.gantt.setRows(this.rows(grouping));
  }

  /** Returns the rows of a grouping; a search leaves only the jobs that it found. */
  rows(grouping) {
    return this.plan[grouping].filter((row) => !row.job || !this.found || this.found.has(row.job));
  }

  /** Finds the job of exactly that name, or else all tasks whose job, name or resource has the text. */
  search() {
    const text = Page.find('search').value.trim().toLowerCase();
    const named = this.plan.tasks.filter((task) => task.job.id.toLowerCase() === text);
    const tasks = named.length > 0 ? named : this.plan.tasks.filter((task) =>
      [task.job.id, task.id, task.uses].some((name) => name.toLowerCase().includes(text)));
    this.view.matches = text ? new Set(tasks) : null;
    this.found = text ? new Set(tasks.map((task) => task.job)) : null;
    const count = (n, noun) => `${n} ${noun}${n === 1 ? '' : 's'}`;
    Page.find('matches').textContent = text && `${count(tasks.length, 'task')} in ${count(this.found.size, 'job')}`;
    this.table.keep(this.found);
    this.group(this.grouping);
  }

  zoomToMatches() {
    const tasks = [...(this.view.matches ?? [])];
    if (tasks.length === 0) return;
    const from = tasks.reduce((least, task) => Math.min(least, task.start), Infinity);
    const length = tasks.reduce((most, task) => Math.max(most, task.leave), from) - from;
    this.view.show(from - 0.1 * length, 1.2 * length);
  }

  reveal(job) {
    Page.find('search').value = job.id;
    this.search();
    this.zoomToMatches();
    Page.find('gantt').closest('section').scrollIntoView({behavior: 'smooth'});
  }

  point(hit, event) {
    const job = hit?.task?.job ?? null;
    if (job !== this.view.hovered) {
      this.view.hovered = job;
      this.view.redraw();
    }
    const tip = Page.find('tip');
    const [title, facts] = (hit && this.describe(hit)) ?? [];
    tip.hidden = title === undefined;
    if (tip.hidden) return;
    const lines = Object.entries(facts).filter(([, value]) => value)
        .flatMap(([name, value]) => [Page.element('dt', name), Page.element('dd', value)]);
    tip.replaceChildren(Page.element('strong', title), Page.element('dl', ...lines));
    const place = (at, size, room) => `${Math.max(0, at + 14 + size > room ? at - 14 - size : at + 14)}px`;
    tip.style.left = place(event.clientX, tip.offsetWidth, innerWidth);
    tip.style.top = place(event.clientY, tip.offsetHeight, innerHeight);
  }

  describe({row, time, task}) {
    if (task) return [`${task.job.id} \u00b7 ${task.id}`, {Uses: task.uses, ...task.facts, ...task.job.facts}];
    if (time === null) return [row.label, row.job?.facts ?? {Load: row.note}];
    if (!row.use) return null;
    const at = (steps) => String(steps[Math.max(0, firstIndex(steps, ([from]) => from > time) - 1)][1]);
    return [row.label, {At: this.view.axis.describe(time), Use: at(row.use), Supply: at(row.supply)}];
  }

  preparePaper() {
    this.view.hovered = null;
    Page.find('gantt-sheets').replaceChildren(
        Page.element('h3', 'By resource'), ...this.gantt.sheets(this.rows('byResource')),
        Page.element('h3', 'By job'), ...this.gantt.sheets(this.rows('byJob')));
    if (this.loads) Page.find('load-sheets').replaceChildren(...this.loads.sheets(this.plan.loads));
  }
}

window.page = new Page(JSON.parse(Page.find('plan').textContent));
