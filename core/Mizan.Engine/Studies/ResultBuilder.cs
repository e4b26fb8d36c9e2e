namespace Mizan.Engine;

/// <summary>Turns finished runs into a case's result. The order in which they finished plays no part.</summary>
internal static class ResultBuilder
{
    public static CaseResult ForRuns(StudyCase studyCase, IReadOnlyDictionary<RunKey, RunRecord> records)
    {
        var problem = studyCase.GetProblem();
        List<OptimizerResult> optimizers =
        [
            .. studyCase.Optimizers.Select(plan => new OptimizerResult
            {
                Label = plan.Label,
                Type = plan.Plugin.Name,
                Runs = [.. Enumerable.Range(1, studyCase.Runs).Select(run => records.GetValueOrDefault(new(studyCase.Index, plan.Key, run)))
                    .OfType<RunRecord>().Select(record => Result(record, problem))],
            }),
        ];

        var found = problem.IsPareto ? MergeFronts(optimizers, studyCase.Pareto.Size) : [];
        var front = problem.Evaluate(found.Select(each => each.Design.Design))
            .Select((result, i) => result with { Optimizer = found[i].Label }).ToList();
        var best = front.Count > 0
            ? front[ParetoFront.Choose([.. found.Select(each => each.Design)], studyCase.Pareto.Compromise)]
            : BestOf(optimizers, problem);
        var result = ForDesign(studyCase, problem, best) with { Front = problem.IsPareto ? front : null, Budget = studyCase.Budget };

        var fronts = optimizers.SelectMany(optimizer => optimizer.Runs).Select(run => run.Record?.Front ?? []);
        var gauge = found.Count > 0 ? new FrontGauge([.. found.Select(each => each.Design)], [.. fronts], result.Objectives) : null;
        if (gauge is not null)
            optimizers = optimizers.ConvertAll(optimizer => optimizer with { Runs = [.. optimizer.Runs.Select(gauge.Grade)] });
        var comparison = Comparisons.OfCase(optimizers, problem.IsPareto ? FrontGauge.Measure : result.Objectives[0], studyCase.Budget);
        if (comparison is not null) comparison = comparison with { FrontScale = gauge?.Scale };
        return result with { Optimizers = optimizers, Comparison = comparison };
    }

    /// <summary>A case that shows one design, with its details and its sensitivities.</summary>
    public static CaseResult ForDesign(StudyCase studyCase, Problem problem, DesignResult? design) => new()
    {
        Settings = studyCase.Settings,
        Best = design,
        Baseline = problem.Model.Baseline is { } baseline
            ? new(baseline.Name, new OrderedDictionary<string, double?>(
                baseline.Metrics.Select(metric => KeyValuePair.Create(metric.Key, Problem.Defined(metric.Value)))))
            : null,
        Sensitivity = design is null
            ? []
            : [.. studyCase.Sensitivity.SelectMany(axis => axis.Value.Select(value => Vary(studyCase, axis.Key, value, design)))],
        Objectives = [.. problem.Objectives.Select(objective => Describe(objective, problem.Model))],
        Variables = problem.Variables,
        Metrics = Describe(problem.Model),
        Budget = null,
        Optimizers = [],
        Details = design is null ? null : problem.Examine([.. design.Design.Values]).KeptFor(studyCase.Index),
    };

    public static IReadOnlyList<MetricInfo> Describe(Model model) =>
        [.. model.Metrics.Select(
            metric => new MetricInfo(metric.Name, model.Spell(metric.Unit), metric.Description, model.Highlights.Contains(metric)))];

    private static ObjectiveInfo Describe(Objective objective, Model model)
    {
        var info = new ObjectiveInfo(objective.Name, model.Spell(objective.Quantity?.Unit ?? ""), objective.IsMaximised);
        return objective is { IsMaximised: false, Quantity: { } quantity } && model.LowerBounds.TryGetValue(quantity, out var bound)
            ? info with { LowerBound = bound.Value, LowerBoundBasis = bound.Basis }
            : info;
    }

    private static SensitivityResult Vary(StudyCase studyCase, string path, Node value, DesignResult design)
    {
        var varied = studyCase.Vary(path, value);
        return new(
            path, value.ToJson(), varied.Evaluate([[.. varied.Variables.Select(variable => design.Design[variable.Name])]]).Single());
    }

    private static RunResult Result(RunRecord record, Problem problem) => new()
    {
        Run = record.Key.Run,
        Evaluations = record.Evaluations,
        Objective = (record.Best?.Objectives[0] * problem.Objectives[0].Sign) + 0.0,
        Feasible = record.Best?.Violation == 0,
        Violation = record.Best?.Violation,
        Design = record.Best is { } best ? problem.Name(best.Design) : null,
        Error = record.Error,
        Record = record,
    };

    private static DesignResult? BestOf(List<OptimizerResult> optimizers, Problem problem)
    {
        (string Label, ScoredDesign Design)? best = null;
        foreach (var optimizer in optimizers)
        {
            foreach (var design in optimizer.Runs.Select(run => run.Record?.Best).OfType<ScoredDesign>())
            {
                if (best is not { Design: var known }
                    || Ranking.IsBetterResult(design.Violation, design.Objectives[0], known.Violation, known.Objectives[0]))
                    best = (optimizer.Label, design);
            }
        }
        return best is var (label, found) ? problem.Evaluate([found.Design]).Single() with { Optimizer = label } : null;
    }

    private static List<(string Label, ScoredDesign Design)> MergeFronts(List<OptimizerResult> optimizers, int size)
    {
        var front = new ParetoFront(size);
        var finders = new Dictionary<ScoredDesign, string>(ReferenceEqualityComparer.Instance);
        foreach (var optimizer in optimizers)
        {
            foreach (var design in optimizer.Runs.SelectMany(run => run.Record?.Front ?? [])
                .Where(design => front.Admits(design.Objectives)))
            {
                front.Add(design);
                finders[design] = optimizer.Label;
            }
        }
        return [.. front.Finish().Select(design => (finders[design], design))];
    }
}
