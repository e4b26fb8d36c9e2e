using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Mizan.Engine;

/// <summary>A property seen as a manifest key. Binding, the resolved manifest, help and the schema all read this.</summary>
internal sealed class OptionInfo
{
    private static readonly ConditionalWeakTable<Type, OptionInfo[]> Known = [];
    private readonly object[] attributes;

    private OptionInfo(PropertyInfo property)
    {
        Property = property;
        Key = Names.Separate(property.Name, '_');
        attributes = Attribute.GetCustomAttributes(property);
    }

    public PropertyInfo Property { get; }

    public string Key { get; }

    /// <summary>The property's type, without <see cref="Nullable{T}"/>.</summary>
    public Type Type => Plain(Property.PropertyType);

    public string Description => Find<DescriptionAttribute>()?.Description ?? "";

    public string Unit => Find<UnitAttribute>()?.Symbol ?? (IsFraction ? Units.Fraction : "");

    public bool IsRequired => Find<RequiredMemberAttribute>() is not null || Find<RequiredAttribute>() is not null;

    public bool IsFraction => Find<FractionAttribute>() is not null;

    public bool IsWhole => Find<WholeAttribute>() is not null;

    /// <summary>
    /// Whether <c>7%</c> may stand for 0.07: in a fraction, a factor or another small plain number. A price of <c>2%</c> is meant as a
    /// share of some other price, and must not pass for two cents.
    /// </summary>
    public bool TakesPercent => IsFraction
        || (Unit == "" && (Range?.Max <= 100 || Key.Split('_')[^1] is "scale" or "factor" or "factors"));

    public bool IsShorthand => Find<ShorthandAttribute>() is not null;

    public bool IsInline => Find<InlineAttribute>() is not null;

    /// <summary>The plugin used when none is named; empty for whichever offers itself as the default.</summary>
    public string? DefaultPlugin => Find<DefaultPluginAttribute>()?.Name;

    /// <summary>The limits on its numbers, each of which a list's items and a range's ends keep too.</summary>
    public (double Min, double Max, bool AboveMin, bool BelowMax)? Range => Find<RangeAttribute>() is { } range
        ? (Convert.ToDouble(range.Minimum, CultureInfo.InvariantCulture), Convert.ToDouble(range.Maximum, CultureInfo.InvariantCulture),
            range.MinimumIsExclusive, range.MaximumIsExclusive)
        : IsFraction ? (0, 1, false, false) : null;

    /// <summary>The public settable properties of a type, its own before those it inherits.</summary>
    public static OptionInfo[] Of(Type type) => Known.GetValue(type, static type =>
    [
        .. type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property is { SetMethod.IsPublic: true, GetMethod.IsPublic: true })
            .Where(property => property.GetIndexParameters().Length == 0)
            .OrderBy(property => property.DeclaringType != type).ThenBy(property => property.MetadataToken)
            .Select(property => new OptionInfo(property)),
    ]);

    public static Type Plain(Type type) => Nullable.GetUnderlyingType(type) ?? type;

    public static bool IsNumber(Type type) =>
        type == typeof(double) || type == typeof(int) || type == typeof(long) || type == typeof(float);

    /// <summary>The type of a list's items, or null if the type is not a list.</summary>
    public static Type? ItemOf(Type type) => type switch
    {
        { IsArray: true } => type.GetElementType(),
        { GenericTypeArguments: [var item] } when type.IsAssignableFrom(typeof(List<>).MakeGenericType(item)) => item,
        _ => null,
    };

    /// <summary>The type of the values of a map from names, or null if the type is not one.</summary>
    public static Type? ValueOf(Type type) =>
        type.GenericTypeArguments is [var key, var value] && key == typeof(string)
        && type.IsAssignableFrom(typeof(OrderedDictionary<,>).MakeGenericType(key, value)) ? value : null;

    /// <summary>An enum's members as manifests write them.</summary>
    public static IEnumerable<string> Choices(Type enumType) => Enum.GetNames(enumType).Select(name => Names.Separate(name, '-'));

    private T? Find<T>()
        where T : Attribute
    {
        foreach (object attribute in attributes)
            if (attribute is T found) return found;
        return null;
    }
}
