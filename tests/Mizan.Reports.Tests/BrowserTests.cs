using Microsoft.Playwright;
using static Mizan.Reports.Tests.Samples;

namespace Mizan.Reports.Tests;

/// <summary>Opens reports in headless Chromium, with no network.</summary>
internal sealed class BrowserTests
{
    private const string AllDrawn =
        "() => [...document.querySelectorAll('.chart')].every(chart => !chart.offsetParent || chart.dataset.state === 'drawn')";
    private const string Blank = """
        () => [...document.querySelectorAll('.chart')]
            .filter(chart => chart.offsetParent && !chart.querySelector('.trace path, .hm image, .gl-container canvas'))
            .map(chart => chart.id)
        """;

    private static readonly string[] Quiet =
        ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
            "--disable-sync"];

    private IPlaywright? playwright;
    private IBrowser? browser;

    [OneTimeTearDown]
    public async Task Close()
    {
        if (browser is not null) await browser.DisposeAsync();
        playwright?.Dispose();
    }

    [TestCase("examples/papers/ahmed-2021-deterministic.yaml", "voltage-profile")]
    [TestCase("examples/papers/abdelhamed-2019.yaml", "case-1-pairs")]
    [TestCase("examples/papers/sallam-2022-case-2.yaml", "dispatch")]
    [TestCase("examples/papers/diab-2019.yaml", "stored-energy")]
    [TestCase("examples/papers/samy-2021.yaml", "dispatch", "sweep=null", "minimize=[coe, lpsp]")]
    public Task Each_topology_s_charts_are_drawn(string example, string chart, params string[] settings) => Open(
        Run(Studies.LoadFile(example, ["runs=2", "budget=100", .. settings])),
        async page => Assert.That(await page.Locator($"#chart-{chart} .main-svg").CountAsync(), Is.Positive));

    [Test]
    public Task Another_case_of_a_sweep_is_drawn_when_it_is_chosen() => Open(
        Run(Sphere, "optimizers=[random-search]", "sweep={ minimize: [value, [x1, x2, value]] }"),
        async page =>
        {
            Assert.That(await page.Locator("#case-2-answer").IsVisibleAsync(), Is.False);
            await page.Locator(".picker select").SelectOptionAsync(new SelectOptionValue { Index = 1 });
            await page.Locator("#chart-case-2-front-3d[data-state=drawn]").WaitForAsync();
            Assert.That(await page.Locator("#case-1-answer").IsVisibleAsync(), Is.False);
        });

    [Test]
    public Task The_year_zooms_to_a_day_and_labels_stay_text() => Open(Run(Village, AwkwardSettings), async page =>
    {
        const string Points = "() => document.getElementById('chart-dispatch').data[0].y.length";
        Assert.That(await page.EvaluateAsync<int>(Points), Is.EqualTo(365));
        var area = page.Locator("#chart-dispatch .nsewdrag");
        await area.ScrollIntoViewIfNeededAsync();
        var box = await area.BoundingBoxAsync() ?? throw new AssertionException("The chart has no area.");
        await page.Mouse.MoveAsync(box.X + (0.50f * box.Width), box.Y + 50);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(box.X + (0.55f * box.Width), box.Y + 50, new() { Steps = 4 });
        await page.Mouse.UpAsync();
        await page.WaitForFunctionAsync("() => document.getElementById('chart-dispatch').data[0].dx === 3600000");
        Assert.That(await page.EvaluateAsync<int>(Points), Is.EqualTo(0.05 * 8760).Within(20));
        await page.GetByRole(AriaRole.Button, new() { Name = "Day", Exact = true }).ClickAsync();
        await page.WaitForFunctionAsync($"() => ({Points})() === 25");

        Assert.That(await page.TitleAsync(), Is.EqualTo(Awkward));
        Assert.That(await page.Locator("#chart-convergence .legendtext").AllTextContentsAsync(), Does.Contain(Awkward));
        Assert.That(await page.Locator("#x").CountAsync(), Is.Zero);
    });

    private async Task Open(StudyResult result, Func<IPage, Task> look)
    {
        string chromium = Tool("chromium", "chromium-browser", "google-chrome", "chrome");
        playwright ??= await Playwright.CreateAsync();
        browser ??= await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium, Args = Quiet });
        using var folder = Render(result);
        // A time zone far from UTC, which must not shift the hours.
        await using var context = await browser.NewContextAsync(new() { Offline = true, TimezoneId = "America/Los_Angeles" });
        context.SetDefaultTimeout(180_000);
        var page = await context.NewPageAsync();
        var faults = new System.Collections.Concurrent.ConcurrentQueue<string>();
        page.PageError += (_, error) => faults.Enqueue(error);
        page.Console += (_, message) => Note(message.Type == "error", message.Text);
        page.Request += (_, request) => Note(request.Url.StartsWith("http", StringComparison.Ordinal), request.Url);

        await page.GotoAsync(new Uri(folder["report.html"]).AbsoluteUri);
        await page.WaitForFunctionAsync(AllDrawn);
        Assert.That(await page.EvaluateAsync<string[]>(Blank), Is.Empty);
        await look(page);
        Assert.That(faults, Is.Empty);

        void Note(bool isFault, string text)
        {
            if (isFault) faults.Enqueue(text);
        }
    }
}
