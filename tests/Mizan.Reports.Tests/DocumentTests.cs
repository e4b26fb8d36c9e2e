using System.Xml.Linq;
using static Mizan.Reports.Tests.Samples;

namespace Mizan.Reports.Tests;

internal sealed class DocumentTests
{
    [Test]
    public void A_report_opens_with_the_answer_and_ends_with_how_to_repeat_it()
    {
        var document = Composer.Compose(
            Run(Village, "pv.rated_kw={ min: 0, max: 20, step: 10 }", "diesel.rated_kw=70", "assumptions=[Prices]"));

        Assert.That(document.Sections[0].Lead, Does.Contain("keeps its limit").And.Contain("Against the baseline (Diesel alone)"));
        Assert.That(document.Sections[0].Warnings, Has.Some.Contains("upper bound: pv.rated_kw").And.Some.EqualTo("Assumed: Prices"));
        Assert.That(document.Sections[0].Tables.Select(table => table.Id), Is.SupersetOf(["design", "limits", "cost-split"]));
        Assert.That(document.Sections[^1].Manifest, Does.Contain("\"fuel_price\": 1.1"));
    }

    [Test]
    public void A_limit_gives_its_margin_or_its_excess_and_a_tornado_each_swing()
    {
        var study = Studies.Load(Village, "subject_to=[capital_cost <= 100000, capital_cost >= 100000]", "minimize=capital_cost",
            "sensitivity={ battery.cost.capital: [330], pv.cost.capital: [800, 1200] }");
        var document = Composer.Compose(
            study.Examine(new Dictionary<string, double> { ["pv.rated_kw"] = 100, ["battery.capacity_kwh"] = 10 }));

        // 100 × 900 + 10 × 320 + 30 × 550 = 109,700.
        Assert.That(document.Table("limits").Rows.Select(row => row[^1].Text), Is.EqualTo(["broken by 9,700 $", "met, margin 9,700 $"]));
        Assert.That(document.Chart("tornado").Y.Categories, Is.EqualTo(["pv.cost.capital", "battery.cost.capital"]));
        Assert.That(document.Chart("tornado").Series.Select(series => series.X),
            Is.EqualTo(new double[][] { [-10_000, 0], [30_000, 100] }).Within(1e-6));
    }

    [TestCase("No feasible design", "subject_to=[value <= -1]")]
    [TestCase("One run of de", "runs=1", "optimizers=[de]", "budget=1")]
    [TestCase("cannot be told apart", "optimizers=[de, { type: de, label: twin }]")]
    [TestCase("nothing to trade", "minimize=[value, { value: 2 }]", "optimizers=[random-search]")]
    [TestCase("front-3d", "minimize=[x1, x2, value]", "optimizers=[random-search, nsga-ii]")]
    [TestCase("No feasible design", "minimize=[x1, x2]", "optimizers=[random-search]", "subject_to=[value <= -1]")]
    [TestCase("critical-difference", "sweep={ system.function: [sphere, ackley], system.dimension: [2, 3] }")]
    [TestCase("1 case over", "sweep={ seed: [2] }")]
    [TestCase("sweep-x1", "sweep={ minimize: [value, x1], optimizers: [[de], [pso, ga]] }")]
    [TestCase("The first 8 cases", "sweep={ seed: [1, 2, 3, 4, 5, 6], system.dimension: [2, 3, 4, 5, 6, 7] }", "runs=1", "budget=30")]
    public void Unusual_studies_render(string expected, params string[] settings)
    {
        using var folder = Render(Run(Sphere, settings));

        Assert.That(File.ReadAllText(folder["report.html"]), Does.Contain(expected));
        foreach (string file in Directory.GetFiles(folder.Folder, "*.svg", SearchOption.AllDirectories))
            Assert.That(XDocument.Load(file).ToString(), Does.Not.Match("NaN|Infinity|Exception"), file);
    }

    [Test]
    public void A_front_of_one_point_has_nothing_to_draw() =>
        Assert.That(
            Composer.Compose(Run(Sphere, "minimize=[value, { value: 2 }]", "optimizers=[random-search]")).Sections[1],
            Has.Property("Id").EqualTo("front").And.Property("Charts").Empty);

    [Test]
    public void The_chosen_point_is_drawn_beside_a_colour_scale()
    {
        using var folder = Render(Run(Sphere, "minimize=[x1, x2, x3]", "optimizers=[random-search]"));
        var marks = XDocument.Load(folder["figures/front-3d.svg"]).Descendants()
            .Where(element => element.Attribute("style")?.Value.Contains("fill:rgb(213,94,0)") == true);
        Assert.That(marks.Count(), Is.EqualTo(2), "the point, and its key in the legend");
    }

    [TestCase("pv.rated_kw={ min: 0, max: 10, step: 5 }", "On its upper bound: pv.rated_kw. A wider range may hold a better design.")]
    [TestCase("pv={ type: pv, rated_kw: 9, count: { min: 1, max: 2 }, cost: { capital: 1, life_years: 9 } }", null)]
    public void A_wider_range_is_suggested_only_where_a_size_was_cut_short(string setting, string? warning) =>
        Assert.That(
            Composer.Compose(Run(Village, setting, "diesel.rated_kw=70", "battery.capacity_kwh=0")).Sections[0].Warnings,
            Is.EqualTo(warning is null ? [] : (string[])[warning]));

    [Test]
    public void A_figure_with_two_names_is_shown_once_and_a_sum_is_followed_by_its_terms()
    {
        var result = Run(Village, "economics.type=grid-tied-cost", "minimize={ coe: 1, lpsp: 2 }");
        var labels = Composer.Compose(result).Table("main-figures").Rows.Select(row => row[0].Text).ToList();
        Assert.That(labels.Take(3), Is.EqualTo(["Weighted sum", "Cost of energy", "Load not served"]));
        Assert.That(labels, Is.Unique);
    }

    [Test]
    public void A_study_stopped_before_any_run_renders()
    {
        using var folder = Render(Studies.Load(Sphere, "sweep={ seed: [1, 2] }").Conclude(new Dictionary<RunKey, RunRecord>()));

        Assert.That(
            File.ReadAllText(folder["report.html"]), Does.Contain("Not all runs are done").And.Contain("No run has given a design"));
    }

    [Test]
    public void What_a_topology_describes_carelessly_is_put_right()
    {
        Chart chart = new(
            "../Up", "T", new("x"), new("y", Units.Fraction), [new("s", Mark.Line, [0.5, double.PositiveInfinity]) { X = [1, 2, 3] }]);
        var section = new Tidying().Apply([new("s", "S")
        {
            Charts = [chart, chart, chart with { Series = [] }],
            Tables = [new("CON", "T", [new("a"), new("b")], [["short"], [1, 2, 3]])],
        }])[0];

        Assert.That(section.Charts.Select(each => each.Id).Append(section.Tables[0].Id), Is.EqualTo(["up", "up-2", "con-2"]));
        Assert.That(section.Charts[0].Series[0].Y, Is.EqualTo([50, double.NaN, double.NaN]));
        Assert.That(section.Tables[0].Rows.Select(row => row.Count), Is.All.EqualTo(2));
    }

    [Test]
    public void A_year_of_minutes_is_averaged_to_hours()
    {
        var thin = ChartThinning.Thin(new("s", Mark.Line, [.. Enumerable.Range(0, 525_600).Select(minute => (double)(minute % 60))]));

        Assert.That(thin.Y, Has.Count.EqualTo(8760).And.All.EqualTo(29.5));
    }

    [Test]
    public void The_page_stays_under_8_MB_with_many_cases_runs_or_steps([Values] bool isSweep)
    {
        using var folder = Render(isSweep
            ? Run(Village, "sweep={ diesel.fuel_price: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10] }", "runs=50", "budget=4")
            : Studies.Load(Village, "site.step_minutes=1", "pv.rated_kw=150", "battery.capacity_kwh=300").Examine());

        Assert.That(new FileInfo(folder["report.html"]).Length, Is.LessThan(8_000_000));
        Assert.That(File.ReadAllText(folder["report.html"]), Does.Contain("dispatch").And.Not.Contain("Left out to keep"));
    }

    [Test]
    public void An_optimizer_keeps_its_colour_in_every_figure()
    {
        using var folder = Render(Run(Sphere, "optimizers=[random-search, de]"));

        // The second of the manifest is orange, though it ranks first and so is drawn first.
        foreach (string name in (string[])["convergence", "final-results"])
        {
            var strokes = XDocument.Load(folder[$"figures/{name}.svg"]).Descendants()
                .Select(element => element.Attribute("style")?.Value ?? "");
            Assert.That(strokes.First(style => style.Contains("stroke:rgb(230,159,0)") || style.Contains("stroke:rgb(0,114,178)")),
                Does.Contain("230,159,0"));
        }
    }
}
