namespace Mizan.Cluster.Tests;

internal sealed class RouteTests
{
    [Test]
    public async Task After_one_lost_call_it_passes_by_a_frozen_gateway_and_keeps_to_that_way([Range(2, 5)] int gateways)
    {
        var route = new Route();
        var never = new TaskCompletionSource<string>().Task;
        List<int> tried = [];

        // Keys go to the gateways in turn, and all but the last are frozen.
        Task<string> Call(int key)
        {
            tried.Add(key);
            return key == 0 ? Task.FromException<string>(new TimeoutException())
                : key % gateways == gateways - 1 ? Task.FromResult("answer") : never;
        }

        Assert.That(await route.CallAsync(Call, _ => true, CancellationToken.None), Is.Null);
        Assert.That(await route.CallAsync(Call, _ => true, CancellationToken.None), Is.EqualTo("answer"));
        Assert.That(await route.CallAsync(Call, _ => true, CancellationToken.None), Is.EqualTo("answer"));
        Assert.That(tried, Is.EqualTo((int[])[0, 1, 2, 3, 4, gateways - 1]));
    }

    [Test]
    public async Task An_answer_from_the_wrong_worker_counts_as_lost() =>
        Assert.That(await new Route().CallAsync(_ => Task.FromResult("other"), from => from == "mine", CancellationToken.None), Is.Null);
}
