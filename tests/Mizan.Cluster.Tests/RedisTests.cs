namespace Mizan.Cluster.Tests;

internal sealed class RedisTests
{
    [Test]
    public void The_first_worker_may_die_and_a_new_one_join_after_it()
    {
        using var lab = new Lab();
        using var authority = new Authority(lab.Files, "ours");
        string[] tls = authority.Issue("member");
        string redis = "rediss://" + lab.StartRedis(
            "--tls-port", "--tls-cert-file", tls[1], "--tls-key-file", tls[3], "--tls-ca-cert-file", tls[5], "--requirepass", "sesame");
        lab.Environment["MIZAN_REDIS_PASSWORD"] = "sesame";
        var first = lab.StartWorker(["--join", redis, .. tls], gateAfter: 10);
        var second = lab.StartWorker(["--join", redis, .. tls], gateAfter: 10);
        var study = lab.StartStudy(redis, tls);
        lab.WaitForRuns(20, study);

        first.Process.Kill();
        study.WaitForLog($"warning: worker {first.Address} has left the cluster");
        var third = lab.StartWorker(["--join", redis, .. tls]);

        lab.ExpectLocalResults(study);
        var shares = new Dictionary<string, int> { [first.Address] = 10, [second.Address] = 10, [third.Address] = Lab.Runs - 20 };
        Assert.That(lab.Shares, Is.EquivalentTo(shares));
    }

    [Test]
    public void Mistakes_are_told_without_the_password()
    {
        using var lab = new Lab();
        string address = lab.StartRedis("--port", "--requirepass", "sesame");

        var wrong = lab.StartStudy($"redis://:barley@{address}");
        wrong.ExpectFailure(1, $"Redis at redis://{address} cannot be used", "MIZAN_REDIS_PASSWORD");
        Assert.That(wrong.ErrorSoFar, Does.Not.Contain("barley"));
        lab.StartStudy(address).ExpectFailure(1, $"is not a mizan-worker; for Redis, write redis://{address}");

        var worker = lab.StartWorker(["--join", $"redis://:sesame@{address}/1"]);
        lab.Start("mizan-worker", ["--listen", lab.FreeAddress(), "--join", worker.Address])
            .ExpectFailure(1, "keeps its membership in Redis");
        lab.StartStudy($"redis://:sesame@{address}/2")
            .ExpectFailure(1, $"none is listed there; start some with --join redis://{address}/2");
    }
}
