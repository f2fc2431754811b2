import java.util.Map;
import org.openapitools.client.ApiClient;
import org.openapitools.client.api.ModelsApi;
import org.openapitools.client.api.ScoringApi;
import org.openapitools.client.model.Job;
import org.openapitools.client.model.Loan;
import org.openapitools.client.model.ScoreRequest;
import org.openapitools.client.model.Specification;

/** Trains and scores through a client generated from openapi/. Run by .ci/acceptance. */
class TrainAndScore {
  public static void main(String[] args) throws Exception {
    ApiClient client = new ApiClient();
    client.updateBaseUri(args[0]);
    client.setRequestInterceptor(request -> request.header("X-API-Key", System.getenv("KEY")));
    ModelsApi models = new ModelsApi(client);

    Job job = models.train("generated", new Specification().dataset("simulated"), 300, true, null);
    if (job.getStatus() != Job.StatusEnum.SUCCEEDED
        || models.getVersion("generated", 1, null).getEquations().isEmpty()) {
      throw new AssertionError(job);
    }
    Loan loan = new Loan().month("2012-06").monthsDelinquent(1).creditScore(680);
    Map<String, Double> next =
        new ScoringApi(client)
            .score(new ScoreRequest().model("generated").addLoansItem(loan), null)
            .getResults()
            .get(0)
            .getNextMonth();
    if (!(next.get("D60") > 0)
        || Math.abs(next.values().stream().mapToDouble(p -> p).sum() - 1) > 1e-9) {
      throw new AssertionError(next);
    }
    System.out.println(next);
  }
}
