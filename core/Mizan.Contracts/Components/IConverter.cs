namespace Mizan;

/// <summary>
/// <see cref="Equipment"/> that joins the DC bus to the AC bus. Its size in kW limits the flow on its AC side, both ways.
/// </summary>
public interface IConverter : IComponent
{
    /// <summary>The share of the power from the DC bus that reaches the AC bus; above 0.</summary>
    double EfficiencyToAc { get; }

    /// <summary>The share of the power from the AC bus that reaches the DC bus; above 0.</summary>
    double EfficiencyToDc { get; }
}
