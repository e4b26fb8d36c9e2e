namespace Mizan.Cluster.Tests;

internal sealed class CommandLineTests
{
    [Test]
    public void A_local_run_loads_no_assembly_of_Orleans()
    {
        using var lab = new Lab();
        var worker = lab.StartWorker([]);
        lab.Environment["LIST_ASSEMBLIES"] = "1";

        string local = lab.Start("mizan", ["run", "study.yaml"]).Wait().Error;
        string clustered = lab.StartStudy(worker.Address).Wait().Error;

        Assert.That(local, Does.Match("assemblies: .*Mizan.Engine").And.Not.Match("assemblies: .*(Orleans|Redis|Microsoft.Extensions)"));
        Assert.That(clustered, Does.Match("assemblies: .*Orleans.Core"));
    }

    [Test]
    public void A_worker_shares_its_port_with_no_other_and_does_not_pretend_to_TLS()
    {
        using var lab = new Lab();
        using var authority = new Authority(lab.Files, "ours");
        var worker = lab.StartWorker([]);

        lab.Start("mizan-worker", ["--listen", worker.Address]).ExpectFailure(1, $"cannot listen on {worker.Address}");
        lab.StartStudy(worker.Address, authority.Issue("client")).ExpectFailure(1, $"the worker at {worker.Address} has no certificate");
    }

    [TestCase("mizan run study.yaml --cluster FREE --threads 2", "give it to each mizan-worker")]
    [TestCase("mizan run study.yaml --tls-ca ca.pem", "add --cluster")]
    [TestCase("mizan run study.yaml --cluster FREE --tls-ca ca.pem", "needs all of --tls-cert, --tls-key and --tls-ca")]
    [TestCase("mizan-worker --listen FREE --threads 0", "--threads takes")]
    [TestCase("mizan-worker --listen FREE --gateway-port 70000", "--gateway-port takes")]
    [TestCase("mizan-worker --join FREE", "See 'mizan-worker --help'")]
    public void Options_that_cannot_work_are_bad_input(string command, string message)
    {
        using var lab = new Lab();
        string[] words = command.Replace("FREE", lab.FreeAddress()).Split(' ');
        lab.Start(words[0], words[1..]).ExpectFailure(2, message);
    }

    [TestCase("127.0.0.1:7100", "127.0.0.1:7100")]
    [TestCase("[::1]:7100", "[::1]:7100")]
    [TestCase("node-3.lab:65535", "node-3.lab:65535")]
    [TestCase("redis://store", "redis://store")]
    [TestCase("rediss://user:secret@store:7000/3/", "rediss://store:7000/3")]
    public void Addresses_are_read(string text, string shown) =>
        Assert.That(ClusterAddress.Parse(text, "--join").ToString(), Is.EqualTo(shown));

    [Test]
    public void What_is_no_address_is_refused_without_repeating_a_password(
        [Values("", "node", "7100", ":7100", "node:0", "node:65536", "node:-1", "::1:7100", "a b:1", "http://a:1", "redis://:secret@a/x")]
        string text) =>
        Assert.That(Studies.Refusal(() => ClusterAddress.Parse(text, "--join")), Does.StartWith("--join takes").And.Not.Contain("secret"));
}
