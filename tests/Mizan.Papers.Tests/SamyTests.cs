namespace Mizan.Papers.Tests;

internal sealed class SamyTests
{
    private static readonly (string, double)[] Published = [("pv.count", 12), ("wind.count", 1), ("battery.count", 1420)];

    [Test]
    public void The_grid_alone_costs_its_tariff_and_the_site_is_as_stated()
    {
        var metrics = Paper.Load("samy-2021", "grid.availability=100%", "pv.tilt=0")
            .MetricsAt(("pv.count", 0), ("wind.count", 0), ("battery.count", 0));
        using var scope = Assert.EnterMultipleScope();
        Assert.That(new[] { metrics["coe"], metrics["tnpc"], metrics["lpsp"], metrics["sser"] },
            Is.EqualTo([0.0425, 0, 0, 0]).Within(1e-12));
        Assert.That(
            new[] { metrics["load_kwh"] / 8760, metrics["peak_load_kw"], metrics["pv.irradiation_kwh_m2"] },
                Is.EqualTo([457.0, 897, 2027]).Within(0.01));
    }

    [Test]
    public void The_rule_as_written_leaves_the_batteries_empty_in_blackouts()
    {
        Assert.That(Paper.Load("samy-2021", "system.dispatch=null").MetricsAt(Published)["lpsp"], Is.LessThan(0.05));
        Assert.That(Paper.Load("samy-2021", "system.dispatch=load-following").MetricsAt(Published)["lpsp"], Is.GreaterThan(0.1));
    }

    [Test]
    public void Surplus_is_what_is_dumped_and_not_what_is_sold()
    {
        (string, double)[] large = [("pv.count", 30), ("wind.count", 0), ("battery.count", 0)];
        var selling = Paper.Load("samy-2021", "grid.availability=100%").MetricsAt(large);
        var cutOff = Paper.Load("samy-2021", "grid.availability=70%").MetricsAt(large);
        Assert.That(selling["sser"], Is.Zero);
        Assert.That(cutOff["sser"], Is.EqualTo(0.3 * selling["exported_kwh"] / 0.95 / selling["pv.energy_kwh"]).Within(15).Percent);
    }

    [Test]
    public async Task The_chosen_design_is_the_point_of_eq_27()
    {
        var result = (await Paper.Load("samy-2021", "pareto=null", "budget.iterations=8").RunAsync()).Cases[0];
        double[][] front = [.. (result.Front ?? []).Select(design => design.Objectives.Select(each => each ?? double.NaN).ToArray())];
        Assert.That(front, Has.Length.GreaterThan(10));
        double[]? central = front.MinBy(point => front.Sum(other => Math.Sqrt(point.Zip(other, (a, b) => (a - b) * (a - b)).Sum())));
        Assert.That(result.Best?.Objectives, Is.EqualTo(central));
    }
}
