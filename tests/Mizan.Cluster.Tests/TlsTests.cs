using System.Net;

namespace Mizan.Cluster.Tests;

internal sealed class TlsTests
{
    private const string ClientAuth = "1.3.6.1.5.5.7.3.2";

    [Test]
    public void Only_holders_of_the_authoritys_certificates_get_in()
    {
        using var lab = new Lab();
        using Authority ours = new(lab.Files, "ours"), theirs = new(lab.Files, "theirs");
        var worker = lab.StartWorker(ours.Issue("worker"));
        // The stranger trusts the worker, so it is the worker that must do the refusing.
        string[] stranger = theirs.Issue("stranger", trusted: lab.Files.Write("both.pem", ours.Pem + theirs.Pem));
        string refused = $"the worker at {worker.Address} refused the certificate";

        lab.StartStudy(worker.Address).ExpectFailure(1, $"the worker at {worker.Address} refuses those without a certificate");
        lab.StartStudy(worker.Address, stranger).ExpectFailure(1, refused);
        lab.StartStudy(worker.Address, theirs.Issue("wary")).ExpectFailure(1, "from another authority than that in --tls-ca");
        lab.Start("mizan-worker", ["--listen", lab.FreeAddress(), "--join", worker.Address, .. stranger]).ExpectFailure(1, refused);

        worker.Process.WaitForLog("refused a connection from 127.0.0.1");
        Assert.That(worker.Process.ErrorSoFar, Does.Not.Contain("study.yaml"));
        lab.ExpectLocalResults(lab.StartStudy(worker.Address, ours.Issue("client", usage: ClientAuth)));
    }

    [Test]
    public async Task The_gateway_port_is_guarded_too()
    {
        using var lab = new Lab();
        using Authority ours = new(lab.Files, "ours"), theirs = new(lab.Files, "theirs");
        var gateway = IPEndPoint.Parse(lab.FreeAddress());
        lab.StartWorker([.. ours.Issue("worker"), "--gateway-port", $"{gateway.Port}"]);
        var stranger = Load(theirs.Issue("stranger", trusted: lab.Files.Write("both.pem", ours.Pem + theirs.Pem)));

        Assert.That((await Greet(Load(ours.Issue("client")))).GatewayPort, Is.EqualTo(gateway.Port));
        await Assert.ThatAsync(() => Greet(null), Throws.TypeOf<ClusterException>().With.Message.Contains("without a certificate"));
        await Assert.ThatAsync(() => Greet(stranger), Throws.TypeOf<ClusterException>().With.Message.Contains("refused the certificate"));

        Task<Greeting> Greet(Credentials? credentials) => Greeter.GreetAsync(gateway, credentials, TimeSpan.Zero, CancellationToken.None);
    }

    /// <summary>The options are only checked: nothing is bound.</summary>
    [Test]
    public void Beyond_loopback_a_worker_needs_a_certificate_for_both_roles()
    {
        using var files = new Scratch();
        using var authority = new Authority(files, "ours");
        var exposed = new WorkerOptions(IPEndPoint.Parse("192.0.2.1:7100"));
        var secured = exposed with { Credentials = Load(authority.Issue("worker")) };

        Assert.That(Studies.Refusal(exposed.Check), Does.Contain("only with mutual TLS"));
        Assert.That(secured.Check, Throws.Nothing);
        Assert.That(Studies.Refusal((secured with { Listen = new(IPAddress.Any, 7100) }).Check), Does.Contain("the one address"));
        Assert.That(
            Studies.Refusal((exposed with { Credentials = Load(authority.Issue("client", usage: ClientAuth)) }).Check),
            Does.Contain("serverAuth"));
    }

    [Test]
    public void Files_that_cannot_work_are_refused_before_any_connection()
    {
        using var files = new Scratch();
        using Authority ours = new(files, "ours"), theirs = new(files, "theirs");
        string[] good = ours.Issue("good"), other = ours.Issue("other");
        string junk = files.Write("junk", "not PEM");

        Assert.That(Studies.Refusal(() => Load(theirs.Issue("foreign", ours.File))), Does.Contain("is not valid under the authority"));
        Assert.That(Studies.Refusal(() => Load(ours.Issue("old", daysLeft: -1))), Does.Contain("is not valid under the authority"));
        Assert.That(Studies.Refusal(() => Credentials.Load(good[1], other[3], ours.File)), Does.Match("^--tls-key: .* unencrypted key of"));
        Assert.That(Studies.Refusal(() => Credentials.Load(junk, good[3], ours.File)), Does.Match("^--tls-cert: .* does not hold"));
        Assert.That(Studies.Refusal(() => Credentials.Load(good[1], good[3], junk)), Does.Match("^--tls-ca: .* does not hold"));
        Assert.That(Studies.Refusal(() => Credentials.Load(good[1], files["absent"], ours.File)), Does.Contain("no file"));
    }

    private static Credentials Load(string[] options) => Credentials.Load(options[1], options[3], options[5]);
}
