using System.Text.Json;

namespace Mizan.Economics.Tests;

/// <summary>Whole designs against the costs that Microgrids.py gives them.</summary>
internal sealed class ReferenceTests
{
    [Test]
    public void Costs_agree_with_an_independent_implementation()
    {
        var designs = JsonSerializer.Deserialize<Dictionary<string, Dictionary<string, double>>>(
            File.ReadAllText(Repository.Shared("reference/island.json"))) ?? [];
        Assert.That(designs, Has.Count.EqualTo(6));
        foreach (var (file, expected) in designs)
        {
            var metrics = Studies.LoadFile(Repository.Shared($"reference/{file}")).MetricsAt();
            foreach (string name in (string[])["npc", "lcoe", "pv.npc", "wind.npc", "battery.npc", "diesel.npc"])
                Assert.That(metrics[name], Is.EqualTo(expected[name]).Within(1e-9 * expected[name]), $"{file} {name}");
        }
    }
}
