namespace Mizan;

/// <summary>
/// The option is a fraction, written <c>0.07</c> or <c>7%</c>. It lies between 0 and 1 unless a
/// <see cref="System.ComponentModel.DataAnnotations.RangeAttribute"/> says otherwise; a bare number above 1 is then
/// still refused, since <c>7</c> nearly always means 7%.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class FractionAttribute : Attribute;

/// <summary>The <see cref="Tunable"/> takes whole numbers only.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class WholeAttribute : Attribute;

/// <summary>The unit in which an option, and the variable made from it, is shown.</summary>
/// <param name="symbol">Such as <c>kW</c>.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class UnitAttribute(string symbol) : Attribute
{
    /// <summary>Such as <c>kW</c>.</summary>
    public string Symbol { get; } = symbol;
}

/// <summary>
/// The option takes the value when its owner is written as a bare number, text or list in place of a map. Of several,
/// the first whose type fits the value takes it.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class ShorthandAttribute : Attribute;

/// <summary>
/// The option has no key of its own: it is bound from the keys that its owner does not know. If there are none, a
/// nullable option stays null.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class InlineAttribute : Attribute;

/// <summary>The plugin that an option of a contract's type gets when the manifest names none.</summary>
/// <param name="name">The plugin's name.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class DefaultPluginAttribute(string name) : Attribute
{
    /// <summary>The plugin's name.</summary>
    public string Name { get; } = name;
}

/// <summary>A value that a topology writes into the manifest wherever the user has written none.</summary>
/// <param name="path">
/// Keys from the manifest's root, joined by dots; <c>*</c> stands for every entry of a map. The last key is added only
/// where the map that holds it exists.
/// </param>
/// <param name="yaml">The value.</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true)]
public sealed class PresetAttribute(string path, string yaml) : Attribute
{
    /// <summary>Keys from the manifest's root, joined by dots.</summary>
    public string Path { get; } = path;

    /// <summary>The value, as YAML.</summary>
    public string Yaml { get; } = yaml;

    /// <summary>If set, only maps whose <c>type</c> is this get the value.</summary>
    public string? WhereType { get; init; }
}
