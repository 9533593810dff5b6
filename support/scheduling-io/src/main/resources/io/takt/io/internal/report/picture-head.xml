<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" role="img">
<defs>
  <pattern id="hatch" width="5" height="5" patternUnits="userSpaceOnUse"><path d="M0 5L5 0" stroke="#566273"/></pattern>
  <pattern id="dots" width="5" height="5" patternUnits="userSpaceOnUse"><path d="M0 0h5v5H0z" fill="#eceff3"/><path d="M2 2h1v1H2z" fill="#9aa4b2"/></pattern>
</defs>
<rect width="%1$s" height="%2$s" fill="#fff"/>
