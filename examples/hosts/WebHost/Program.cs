using System.Globalization;
using System.Net;
using Mizan.Engine;

// POST a manifest to /run, or to /evaluate?VARIABLE=VALUE. There is no login, so it listens on loopback alone: --port 5080.
var builder = WebApplication.CreateSlimBuilder(args);
builder.WebHost.ConfigureKestrel(server =>
{
    server.Listen(IPAddress.Loopback, builder.Configuration.GetValue("port", 5080));
    server.Limits.MaxRequestBodySize = 1 << 20;
});
var app = builder.Build();
var plugins = PluginCatalog.Load(PluginCatalog.BuiltInFolder);

// A client that hangs up cancels its study.
app.MapPost("/run", (HttpRequest request, CancellationToken aborted) =>
    Answer(request, async study => ResultFiles.ToJson(await study.RunAsync(cancellation: aborted))));

app.MapPost("/evaluate", (HttpRequest request) => Answer(request, study =>
{
    var design = request.Query.ToDictionary(entry => entry.Key, entry => Number(entry.Value));
    return Task.FromResult(ResultFiles.ToJson(study.Evaluate(design)));
}));

app.Run();

async Task<IResult> Answer(HttpRequest request, Func<Study, Task<string>> work)
{
    using var body = new StreamReader(request.Body);
    try
    {
        // A manifest that is given no folder can read none of the server's files.
        var study = Study.Load(Manifest.FromText(await body.ReadToEndAsync()), plugins);
        return Results.Text(await work(study), "application/json");
    }
    catch (BadInputException error)
    {
        return Results.BadRequest(error.Diagnostics);
    }
}

static double Number(string? text) =>
    double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : double.NaN;
