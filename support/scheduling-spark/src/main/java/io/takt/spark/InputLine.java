package io.takt.spark;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.google.common.base.Utf8;
import com.google.common.collect.Iterators;
import io.takt.io.BatchLine;
import io.takt.io.ReadOptions;
import io.takt.solve.Scheduler;
import io.takt.solve.SolveOptions;
import java.io.Serializable;
import java.util.Iterator;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.lib.input.FileInputFormat;
import org.apache.hadoop.mapreduce.lib.input.FileSplit;
import org.apache.hadoop.mapreduce.lib.input.TextInputFormat;
import org.apache.spark.api.java.JavaNewHadoopRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * A line of a batch, and where it stands.
 *
 * @param text its text, or null if its bytes are not UTF-8
 */
record InputLine(String source, long number, @Nullable String text) implements Serializable {
  /** Reads the lines that are not blank. One task reads each whole file, to number its lines. */
  static JavaRDD<InputLine> read(JavaSparkContext spark, String input) {
    Configuration wholeFiles = new Configuration(spark.hadoopConfiguration());
    wholeFiles.setLong(FileInputFormat.SPLIT_MINSIZE, Long.MAX_VALUE);
    JavaNewHadoopRDD<LongWritable, Text> files =
        (JavaNewHadoopRDD<LongWritable, Text>)
            spark.newAPIHadoopFile(
                input, TextInputFormat.class, LongWritable.class, Text.class, wholeFiles);
    return files
        .mapPartitionsWithInputSplit(InputLine::numbered, false)
        .filter(line -> line.text == null || !line.text.isBlank());
  }

  /** Solves the line, and returns the JSON of {@code takt batch} with this line's key in front. */
  String answer(ReadOptions reading, Scheduler scheduler, SolveOptions options) {
    String place = "line " + number;
    BatchLine answer =
        text == null
            ? BatchLine.ofError(place + ": not UTF-8. Save the file as UTF-8")
            : BatchLine.solve(text, place, reading, scheduler, options);
    String quoted = new String(JsonStringEncoder.getInstance().quoteAsString(source));
    return "{\"source\":\"" + quoted + "\",\"line\":" + number + "," + answer.json().substring(1);
  }

  private static Iterator<InputLine> numbered(
      InputSplit file, Iterator<Tuple2<LongWritable, Text>> lines) {
    String source = ((FileSplit) file).getPath().toString();
    AtomicLong number = new AtomicLong();
    return Iterators.transform(
        lines, line -> new InputLine(source, number.incrementAndGet(), decode(line._2())));
  }

  private static @Nullable String decode(Text bytes) {
    return Utf8.isWellFormed(bytes.getBytes(), 0, bytes.getLength()) ? bytes.toString() : null;
  }
}
