namespace Mizan.Commands.Tests;

/// <summary>What newcomers type, beside the results of an earlier run.</summary>
internal sealed class MistakeTests : IDisposable
{
    private readonly Scratch desk = Desk.WithSphere();
    private readonly string results;

    public MistakeTests()
    {
        desk.Type("run s.yaml --out results/one");
        results = File.ReadAllText(desk["results/one/results.json"]);
    }

    public void Dispose() => desk.Dispose();

    [TestCase("run s.yaml --set runs=0 --out results/one", "--set runs: must be at least 1")]
    [TestCase("run s.yaml --set seed=2 --out results/one", "another study")]
    [TestCase("run s.yaml --set runs", "PATH=YAML")]
    [TestCase("run s.yaml --set optimizers=de,pso", "write a list in brackets: [de,pso]")]
    [TestCase("run s.yaml --set optimizers=mine", "for a plugin of your own, add its folder")]
    [TestCase("run s.yaml runs=3", "'runs=3' needs --set before it")]
    [TestCase("run s.yaml --runs 3", "write --set runs=VALUE")]
    [TestCase("run s.yaml --threads 0", "--threads takes")]
    [TestCase("run s.yaml --threads all", "--threads takes a whole number, not 'all'")]
    [TestCase("run s.yaml --shard 3/2", "I from 1 to N")]
    [TestCase("run s.yaml --thread 2", "did you mean '--threads'?")]
    [TestCase("run --froce s.yaml", "did you mean '--force'?")]
    [TestCase("run s.yaml --plugins nowhere", "no plugin folder")]
    [TestCase("run my study.yaml", "put a path or value that has spaces in quotes")]
    [TestCase("run t.yaml", "did you mean 's.yaml'?")]
    [TestCase("run examples/village.yaml", "'mizan new village' copies the example")]
    [TestCase("run load.xlsx", "is data, not a manifest")]
    [TestCase("run", "run needs STUDY")]
    [TestCase("rnu s.yaml", "did you mean 'run'?")]
    [TestCase("s.yaml", "needs a command before it")]
    [TestCase("evaluate s.yaml x1=1", "x2 needs a value")]
    [TestCase("evaluate s.yaml x1=1,5 x2=0", "decimal comma")]
    [TestCase("evaluate s.yaml x1=1 x2=0 --out results/one", "another study")]
    [TestCase("inspect s.yaml", "'mizan validate' checks a manifest")]
    [TestCase("inspect load.csv", "error: there is no file")]
    [TestCase("new site.yaml", "name the file to write with --out")]
    [TestCase("new vilage", "did you mean 'village'?")]
    [TestCase("report results", "name the folder that a run wrote, such as 'results")]
    [TestCase("report reslts", "there is no folder 'reslts'")]
    [TestCase("run s.yaml --out", "--out DIR")]
    [TestCase("merge results/one", "merge needs --out DIR")]
    [TestCase("merge results/one --out joined", "is not a shard")]
    public void Bad_input_gets_exit_2_and_leaves_earlier_results_untouched(string command, string message)
    {
        var done = desk.Type(command);
        Assert.That((done.ExitCode, done.Output), Is.EqualTo((2, "")), done.ToString());
        Assert.That(done.Error, Does.Contain(message).And.Not.Contain("   at "));
        Assert.That(File.ReadAllText(desk["results/one/results.json"]), Is.EqualTo(results));
    }

    [TestCase("help", "To begin: mizan new")]
    [TestCase("help run", "--threads")]
    [TestCase("plugins topologies", "radial-feeder")]
    [TestCase("report results/one/results.json", "A [red]sphere")]
    public void What_can_mean_only_one_thing_is_done(string command, string output)
    {
        var done = desk.Type(command);
        Assert.That((done.ExitCode, done.Output.Contains(output, StringComparison.Ordinal)), Is.EqualTo((0, true)), done.ToString());
    }
}
