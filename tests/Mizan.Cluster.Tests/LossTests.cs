namespace Mizan.Cluster.Tests;

/// <summary>Workers and clients that come and go in mid-study.</summary>
internal sealed class LossTests
{
    [Test]
    public void A_killed_workers_finished_runs_count_and_the_rest_are_done_by_another([Values] bool isFirstKilled)
    {
        using var lab = new Lab();
        var first = lab.StartWorker([], gateAfter: 10);
        var second = lab.StartWorker(["--join", first.Address], gateAfter: 10);
        var (killed, survivor) = isFirstKilled ? (first, second) : (second, first);
        var study = lab.StartStudy(first.Address);
        lab.WaitForRuns(20, study);

        killed.Process.Kill();
        lab.OpenGate();

        lab.ExpectLocalResults(study);
        Assert.That(lab.Shares, Is.EquivalentTo(new Dictionary<string, int> { [killed.Address] = 10, [survivor.Address] = Lab.Runs - 10 }));
        Assert.That(survivor.Process.CountInLog("study.yaml: loaded, with 700,004 bytes of data"), Is.EqualTo(1));
    }

    [Test, Platform(Exclude = "Win")]
    public void A_worker_that_freezes_is_declared_gone_and_stops_when_it_wakes()
    {
        using var lab = new Lab();
        var first = lab.StartWorker([], gateAfter: 10);
        var frozen = lab.StartWorker(["--join", first.Address], gateAfter: 10);
        var study = lab.StartStudy(frozen.Address);
        lab.WaitForRuns(20, study);

        frozen.Process.Signal("STOP");
        study.WaitForLog($"warning: worker {frozen.Address} has left the cluster");
        lab.OpenGate();

        lab.ExpectLocalResults(study);
        frozen.Process.Signal("CONT");
        frozen.Process.ExpectFailure(1, "no longer part of its cluster");
    }

    [Test]
    public void A_late_joiner_takes_over_even_the_runs_of_a_worker_that_is_stuck()
    {
        using var lab = new Lab();
        var stuck = lab.StartWorker([], gateAfter: 10);
        var study = lab.StartStudy(stuck.Address);
        lab.WaitForRuns(10, study);

        var late = lab.StartWorker(["--join", stuck.Address]);

        Assert.That(lab.ExpectLocalResults(study).Error, Does.Contain($"worker {late.Address} has joined"));
        Assert.That(lab.Shares, Is.EquivalentTo(new Dictionary<string, int> { [stuck.Address] = 10, [late.Address] = Lab.Runs - 10 }));
    }

    [Test]
    public void A_killed_clients_runs_are_dropped_and_the_same_command_goes_on()
    {
        using var lab = new Lab();
        var worker = lab.StartWorker([], gateAfter: 10);
        var study = lab.StartStudy(worker.Address);
        lab.WaitForRuns(10, study);

        study.Kill();
        worker.Process.WaitForLog("study.yaml: dropped, as its client has been silent");
        lab.OpenGate();

        lab.ExpectLocalResults(lab.StartStudy(worker.Address));
        Assert.That((int?)lab.Timing["runs_reused"], Is.EqualTo(10));
        // Of the dropped group, only the run that stood at the gate was ever started.
        Assert.That(worker.Process.CountInLog("at the gate"), Is.EqualTo(1 + Lab.Runs - 10));
    }

    [Test, Platform(Exclude = "Win")]
    public void An_interrupted_client_keeps_its_results_and_an_interrupted_worker_leaves_in_order()
    {
        using var lab = new Lab();
        var worker = lab.StartWorker([], gateAfter: 10);
        var study = lab.StartStudy(worker.Address);
        lab.WaitForRuns(10, study);

        study.Signal("TERM");

        study.ExpectFailure(130, "these are the results so far");
        Assert.That((int?)lab.Timing["runs_done"], Is.EqualTo(10));
        Assert.That(lab.Shares, Is.EquivalentTo(new Dictionary<string, int> { [worker.Address] = 10 }));
        worker.Process.WaitForLog("study.yaml: closed by its client");
        worker.Process.Signal("TERM");
        Assert.That(worker.Process.Wait().ExitCode, Is.Zero);
    }

    [Test]
    public void With_every_worker_gone_the_study_says_so_and_loses_nothing()
    {
        using var lab = new Lab();
        var worker = lab.StartWorker([], gateAfter: 10);
        var study = lab.StartStudy(worker.Address);
        lab.WaitForRuns(10, study);

        worker.Process.Kill();

        study.ExpectFailure(1, $"no fit worker of {worker.Address} has answered for 30 s", "Finished runs are kept");
        lab.ExpectLocalResults(lab.Start("mizan", ["run", "study.yaml", "--out", "out"]));
        Assert.That((int?)lab.Timing["runs_reused"], Is.EqualTo(10));
    }

    [Test]
    public void A_cluster_that_is_not_there_is_named()
    {
        using var lab = new Lab();
        string nobody = lab.FreeAddress();
        lab.StartStudy(nobody).ExpectFailure(1, $"no worker answers at {nobody}");
    }

    [Test]
    public void A_hung_optimizer_fails_its_runs_and_takes_one_thread_however_many_groups_it_has()
    {
        using var lab = new Lab();
        var worker = lab.StartWorker([], gateAfter: 0);

        lab.StartStudy(worker.Address, "--set", "hang_seconds=2").ExpectFailure(1, $"{Lab.Runs} runs of gated failed", "hung");

        Assert.That(worker.Process.CountInLog("at the gate"), Is.EqualTo(1));
    }
}
