using System.Globalization;
using System.Reflection;

namespace Mizan.Engine;

/// <summary>A manifest bound to its plugins, and the problem that they define.</summary>
internal sealed record BuiltProblem(
    ManifestOptions Options, Bindings Bindings, Problem Problem, IReadOnlyList<PluginInfo> Readers, Remarks Remarks);

/// <summary>Builds the problems of one study: its cases, their baselines and their sensitivities. It serves one thread at a time.</summary>
internal sealed class ProblemBuilder(PluginCatalog catalog, InputFiles files)
{
    private readonly SeriesLibrary library = new(catalog);

    public PluginCatalog Catalog => catalog;

    /// <exception cref="BadInputException">The manifest or its data cannot be used.</exception>
    /// <exception cref="PluginException">A plugin failed.</exception>
    public BuiltProblem Build(Mapping root)
    {
        lock (library)
        {
            var culture = CultureInfo.CurrentCulture;
            try
            {
                // Notes become part of the results, which must not depend on the host's culture.
                CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
                return BuildInvariant(WithPresets(root));
            }
            finally
            {
                CultureInfo.CurrentCulture = culture;
            }
        }
    }

    private BuiltProblem BuildInvariant(Mapping root)
    {
        var bindings = new Bindings(files);
        var options = new Binder(catalog, bindings).Bind<ManifestOptions>(root);
        var remarks = new Remarks();
        var siteOptions = options.Site ?? new();
        if (options.Site is null) bindings.Remember(siteOptions, root, "site");
        var site = new Site(siteOptions, library, bindings, remarks);

        // The study's own faults come before its baseline's, which would only repeat them.
        var model = Blame(options.System, bindings, () => new Model(site, bindings.Variables.Select(range => range.Variable), remarks));
        Blame(options.System, bindings, () => options.System.Define(model));
        if (options.Baseline is { } baseline) model.Baseline = BuildBaseline(root, baseline, bindings);
        foreach (var metric in options.Metrics.Prepend(options.Economics).OfType<IMetric>())
            Blame(metric, bindings, () => metric.Define(model));
        Blame(siteOptions, bindings, site.CheckUnused);

        var errors = new List<Diagnostic>();
        var objectives = Objective.Parse(options, model, errors);
        if (objectives.Count == 1 && root["pareto"] is { Place.Line: > 0 }) remarks.Note("pareto is given, but there is one objective");
        var constraints = model.Constraints.ToList();
        foreach (var text in options.SubjectTo)
        {
            try
            {
                constraints.Add(Constraint.Parse(text, model));
            }
            catch (InputException error)
            {
                errors.Add(Bindings.Error(text.Place, "subject_to", error.Message));
            }
        }
        if (errors.Count > 0) throw new BadInputException(errors);
        foreach (string assumption in options.Assumptions) remarks.Warn($"Assumed: {assumption}");
        return new(options, bindings, new(model, [.. objectives], [.. constraints]), site.UsedPlugins, remarks);
    }

    private Mapping WithPresets(Mapping root)
    {
        if (root["system"] is not { } system || (Mapping.From(system)["type"] ?? system) is not Scalar type) return root;
        try
        {
            var topology = catalog.Of(typeof(ITopology)).FirstOrDefault(plugin => Names.Match(plugin.Name, type.Text));
            return (topology?.Type.GetCustomAttributes<PresetAttribute>() ?? [])
                .Aggregate(root, (filled, preset) => ManifestPaths.Apply(filled, preset, type.Place));
        }
        catch (PluginException)
        {
            // Binding reports it, with its place.
            return root;
        }
    }

    private Baseline BuildBaseline(Mapping root, BaselineOptions options, Bindings bindings)
    {
        string[] asked = ["baseline", "metrics", "minimize", "maximize", "subject_to", "optimizers"];
        root = asked.Aggregate(root, (rest, key) => rest.Without(key));
        if (options.Keep is { } keep)
        {
            var components = Mapping.From(root["system"] ?? root)["components"] as Mapping ?? new(root.Place, []);
            var names = components.Entries.Select(entry => entry.Key.Text).ToList();
            if (keep.FirstOrDefault(name => components[name.Text] is null) is { } unknown)
                throw new BadInputException(
                    unknown.Place.Error($"baseline.keep: there is no component '{unknown.Text}'; {Names.Suggest(unknown.Text, names)}"));
            var kept = components.Entries.Where((_, index) => keep.Any(name => components.IndexOf(name.Text) == index));
            root = ManifestPaths.Set(root, "system.components", components with { Entries = [.. kept] });
        }
        foreach (var (path, value) in options.Set ?? new Dictionary<string, Node>()) root = ManifestPaths.Set(root, path, value);

        var model = BuildInvariant(root).Problem.Model;
        if (model.Variables.Find(variable => variable.Min < variable.Max) is { } open)
            throw new BadInputException(bindings.Error(options, null,
                $"{open.Name} is a range; give the baseline's value, as in set: {{ {open.Name}: {Numbers.Format(open.Max)} }}"));
        return Blame(options, bindings, () =>
        {
            var batch = model.CreateBatch();
            model.Variables.Select(variable => variable.Min).ToArray().CopyTo(batch.Values(0));
            batch.WantAll();
            batch.Begin(1);
            var metrics = new OrderedDictionary<string, double>(
                model.Metrics.Select(metric => KeyValuePair.Create(metric.Name, batch[0][metric])));
            return new Baseline(options.Name, model.Assets, batch[0], metrics);
        });
    }

    private static void Blame(object owner, Bindings bindings, Action define) => Blame(owner, bindings, () =>
    {
        define();
        return true;
    });

    private static T Blame<T>(object owner, Bindings bindings, Func<T> define)
    {
        try
        {
            return define();
        }
        catch (InputException error)
        {
            throw new BadInputException(bindings.Locate(error, owner));
        }
        catch (Exception error) when (error is not (BadInputException or PluginException))
        {
            throw new PluginException(
                $"{bindings.Plugins.GetValueOrDefault(owner)?.ToString() ?? "a plugin"} failed: {PluginException.Describe(error)}", error);
        }
    }
}
