import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.ml.classification.LogisticRegression;
import org.apache.spark.ml.classification.LogisticRegressionModel;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Times MLlib's multinomial logit on cached rows, and prints the result as JSON.
 *
 * <p>Arguments: a CSV file with a header, whose first column is named label; and the number of
 * fits.
 */
public final class Mllib {
  private Mllib() {}

  public static void main(String[] arguments) {
    SparkSession spark = SparkSession.builder().appName("MLlib").getOrCreate();
    Dataset<Row> table =
        spark.read().option("header", true).option("inferSchema", true).csv(arguments[0]);
    Dataset<Row> rows =
        new VectorAssembler()
            .setInputCols(Arrays.copyOfRange(table.columns(), 1, table.columns().length))
            .setOutputCol("features")
            .transform(table)
            .select("label", "features")
            .repartition(spark.sparkContext().defaultParallelism())
            .cache();
    long count = rows.count();
    List<Double> seconds = new ArrayList<>();
    LogisticRegressionModel model = null;
    for (int fit = 0; fit < Integer.parseInt(arguments[1]); fit++) {
      long start = System.nanoTime();
      model = new LogisticRegression().setFamily("multinomial").fit(rows);
      seconds.add((double) (System.nanoTime() - start) / 1e9);
    }
    System.out.printf(
        "{\"rows\": %s, \"seconds\": %s, \"iterations\": %s, \"slopes\": %s}%n",
        count,
        seconds,
        model.summary().totalIterations(),
        Arrays.toString(model.coefficientMatrix().toArray()));
    spark.stop();
  }
}
