using CsCheck;

namespace Mizan.Cluster.Tests;

internal sealed class RunLedgerTests
{
    [TestCase(10_000, 1, 4, 128)]
    [TestCase(10_000, 8, 16, 1024)]
    [TestCase(30, 4, 12, 10)]
    [TestCase(8, 1, 100, 1)]
    public void A_group_fills_the_lanes_unless_that_would_starve_other_workers(int runs, int threads, int clusterThreads, int expected) =>
        Assert.That(new RunLedger(Keys(runs), _ => { }).Deal(threads, clusterThreads), Has.Length.EqualTo(expected));

    [Test]
    public void An_idle_worker_gets_the_later_half_of_a_backlog_but_no_run_goes_to_three()
    {
        var ledger = new RunLedger(Keys(5), _ => { });
        ledger.Record(new(ledger.Deal(1, 1)[0], 1), "a");

        int[][] groups = [.. Enumerable.Range(0, 4).Select(_ => ledger.Deal(1, 5).Select(key => key.Run).ToArray())];

        Assert.That(groups, Is.EqualTo((int[][])[[4, 5], [3], [2], []]));
    }

    [Test]
    public void A_run_that_could_not_be_journalled_is_not_finished()
    {
        var ledger = new RunLedger(Keys(1), _ => throw new IOException("full"));
        var group = ledger.Deal(1, 1);

        Assert.That(() => ledger.Record(new(group[0], 1), "a"), Throws.TypeOf<IOException>());
        Assert.That((ledger.IsFinished(group), ledger.Completion.IsCompleted), Is.EqualTo((false, false)));
    }

    [Test]
    public void Each_run_counts_once_in_whatever_order_workers_finish_and_die() =>
        Gen.Select(Gen.Int[1, 400], Gen.Int[1, 6], Gen.Int).ForAll(300, drawn => Simulate(drawn.Item1, drawn.Item2, drawn.Item3));

    private static void Simulate(int runs, int workers, int seed)
    {
        var random = new Random(seed);
        List<RunKey> counted = [];
        var ledger = new RunLedger(Keys(runs), record => counted.Add(record.Key));
        var groups = Enumerable.Repeat<RunKey[]>([], workers).ToArray();
        for (int step = 0; step < 100_000 && !ledger.Completion.IsCompleted; step++)
        {
            int worker = random.Next(workers);
            bool dies = random.Next(20) == 0;
            if (dies || ledger.IsFinished(groups[worker]))
            {
                ledger.Release(groups[worker]);
                groups[worker] = dies ? [] : ledger.Deal(1, workers);
            }
            else
            {
                ledger.Record(new(groups[worker][random.Next(groups[worker].Length)], 1), $"{worker}");
            }
        }

        Assert.That(counted.OrderBy(key => key.Run), Is.EqualTo(Keys(runs)));
        Assert.That((ledger.Completion.IsCompleted, ledger.Shares.Sum(share => share.Runs)), Is.EqualTo((true, runs)));
    }

    private static IEnumerable<RunKey> Keys(int count) => Enumerable.Range(1, count).Select(run => new RunKey(0, "de", run));
}
