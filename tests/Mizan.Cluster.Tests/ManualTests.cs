using System.Text.RegularExpressions;

namespace Mizan.Cluster.Tests;

/// <summary>Runs the commands of docs/cluster.md as they stand, with each address in them replaced by one on loopback.</summary>
internal sealed partial class ManualTests
{
    [Test]
    public void The_commands_of_a_section_work([Values("On one machine", "On several machines", "With Redis")] string section)
    {
        using var lab = new Lab();
        Dictionary<string, string> addresses = [];
        if (section == "With Redis") addresses["store:6379"] = lab.StartRedis();
        if (section != "On one machine") Run(lab, "Certificates", addresses);

        var study = Run(lab, section, addresses);

        lab.ExpectLocalResults(study);
        Assert.That(lab.Shares.Values.Sum(), Is.EqualTo(Lab.Runs));
    }

    [Test]
    public void No_other_section_has_such_commands() => Assert.That(
        Sections().Where(section => Commands().IsMatch(section.Value)).Select(section => section.Key),
        Is.EquivalentTo(["On one machine", "Certificates", "On several machines", "With Redis"]));

    private static Dictionary<string, string> Sections() => File.ReadAllText(Repository.File("docs/cluster.md")).Split("\n## ")
        .ToDictionary(section => section[..section.IndexOf('\n')]);

    /// <summary>Returns the last command's process.</summary>
    private static Child Run(Lab lab, string section, Dictionary<string, string> addresses) =>
        Commands().Matches(Sections()[section]).Select(command =>
        {
            string line = GatewayPort().Replace(command.Groups[1].Value, _ => lab.FreeAddress().Split(':')[1]);
            line = Address().Replace(line, found => addresses[found.Value] = addresses.GetValueOrDefault(found.Value) ?? lab.FreeAddress());
            string[] words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            var child = lab.Start(words[0], words[1..].Where(word => word != "&"));
            if (words[0] == "mizan-worker") child.WaitForLog("ready on");
            else Assert.That(child.Wait().ExitCode, Is.Zero, $"{line}\n{child.ErrorSoFar}");
            return child;
        }).ToList()[^1];

    /// <summary>A line with a prompt, such as <c>node1$ mizan-worker</c>.</summary>
    [GeneratedRegex(@"^\w*\$ (.+)$", RegexOptions.Multiline)]
    private static partial Regex Commands();

    [GeneratedRegex(@"(?<=--listen |--join |--cluster |redis://)[\w.-]+:\d+")]
    private static partial Regex Address();

    [GeneratedRegex(@"(?<=--gateway-port )\d+")]
    private static partial Regex GatewayPort();
}
