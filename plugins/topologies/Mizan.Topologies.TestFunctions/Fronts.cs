namespace Mizan.Topologies;

/// <summary>Problems of several objectives f1, f2 and so on, on the unit cube.</summary>
internal static class Fronts
{
    /// <summary>ZDT1 (convex), ZDT2 (concave) and ZDT3 (in five pieces). The front lies where x2 and all after it are 0.</summary>
    public static void DefineZdt(IModelBuilder model, int dimension, FunctionName name)
    {
        TestFunction.AddVariables(model, dimension, 0, 1);
        AddObjective(model, 1, design => design.Values[0]);
        AddObjective(model, 2, design =>
        {
            double f1 = design.Values[0], sum = 0;
            foreach (double x in design.Values[1..]) sum += x;
            double g = 1 + (9 * sum / (dimension - 1));
            return name switch
            {
                FunctionName.Zdt1 => g - Math.Sqrt(f1 * g),
                FunctionName.Zdt2 => g - (f1 * f1 / g),
                _ => g - Math.Sqrt(f1 * g) - (f1 * Math.Sin(10 * Math.PI * f1)),
            };
        });
    }

    /// <summary>DTLZ2: the first M − 1 variables are angles, and the front is the unit sphere, where all the others are 0.5.</summary>
    public static void DefineDtlz2(IModelBuilder model, int dimension, int objectives)
    {
        TestFunction.AddVariables(model, dimension, 0, 1);
        for (int number = 1; number <= objectives; number++)
        {
            int cosines = objectives - number;
            AddObjective(model, number, design =>
            {
                double f = 1;
                foreach (double x in design.Values[(objectives - 1)..]) f += (x - 0.5) * (x - 0.5);
                foreach (double x in design.Values[..cosines]) f *= Math.Cos(x * Math.PI / 2);
                return cosines == objectives - 1 ? f : f * Math.Sin(design.Values[cosines] * Math.PI / 2);
            });
        }
    }

    private static void AddObjective(IModelBuilder model, int number, Formula formula) =>
        model.Highlight(
            model.Derive(FormattableString.Invariant($"f{number}"), "", FormattableString.Invariant($"Objective {number}"), formula));
}
