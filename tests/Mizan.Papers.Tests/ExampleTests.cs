namespace Mizan.Papers.Tests;

internal sealed class ExampleTests
{
    [TestCase("sallam-2022-case-1", "EGY_Hurghada.624630_ETMY.epw")]
    [TestCase("sallam-2022-case-2", "EGY_Hurghada.624630_ETMY.epw")]
    [TestCase("diab-2019", "EGY_Ismailia.624400_ETMY.epw")]
    [TestCase("samy-2021", "EGY_El.Arish.623370_ETMY.epw")]
    public async Task Each_example_finds_a_feasible_design_on_the_nearest_real_year(string paper, string weather)
    {
        var study = Paper.Load(paper, $"site.weather='{Repository.Shared("data/weather/" + weather)}'", "runs=1");
        var result = (await study.RunAsync()).Cases[0];
        Assert.That(study.Notes, Has.None.Contains("weather is synthetic"));
        Assert.That(result.Optimizers.SelectMany(optimizer => optimizer.Runs).Select(run => run.Error), Is.All.Null);
        Assert.That(result.Best?.Feasible, Is.True);
    }

    [Test]
    public async Task The_village_beats_diesel_alone_with_every_size_inside_its_range()
    {
        var study = Studies.LoadFile("examples/village.yaml", "runs=1");
        var result = (await study.RunAsync()).Cases[0];
        Assert.That(study.Notes, Has.None.Contains("life_years"));
        Assert.That(result.Best?.Feasible, Is.True);
        Assert.That(result.Best?.OnBounds, Is.Empty);
        Assert.That(result.Best?.Metrics["savings"], Is.Positive);
        Assert.That(result.Baseline?.Metrics["lpsp"], Is.LessThan(0.001));
    }
}
