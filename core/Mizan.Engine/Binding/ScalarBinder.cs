using System.Globalization;

namespace Mizan.Engine;

/// <summary>
/// Turns one scalar into a number, a switch, a choice or a text. Each method throws <see cref="InputException"/> with the cause.
/// </summary>
internal static class ScalarBinder
{
    public static bool Handles(Type type) => OptionInfo.IsNumber(type) || type == typeof(string) || type == typeof(bool) || type.IsEnum;

    public static object Bind(Node node, Type type, OptionInfo option)
    {
        if (type == typeof(string)) return Text(node);
        if (type == typeof(bool)) return Switch(node);
        if (type.IsEnum) return Choice(node, type);
        if (type == typeof(long) && node is Scalar scalar && long.TryParse(scalar.Text, CultureInfo.InvariantCulture, out long exact))
        {
            CheckRange(exact, option);
            return exact;
        }

        double number = Number(node, option, isWhole: type == typeof(int) || type == typeof(long));
        if (Math.Abs(number) > (type == typeof(int) ? int.MaxValue : type == typeof(long) ? 9e18 : double.MaxValue))
            throw new InputException($"{Numbers.Format(number)} is too large");
        return Convert.ChangeType(number, type, CultureInfo.InvariantCulture);
    }

    public static string Text(Node node) => node is Scalar { IsNull: false } scalar ? scalar.Text : throw NotAText(node);

    public static InputException NotAText(Node node) => new(node is Mapping { Entries: [{ Key.Text: var key, Value: Scalar }] }
        ? $"expected a text, but the colon after '{key}' makes a map; leave the colon out, or put the whole text in quotes"
        : $"expected a text, not {node.Describe()}");

    public static double Number(Node node, OptionInfo option, bool isWhole, bool isStep = false)
    {
        if (node is not Scalar scalar || !Numbers.TryParse(scalar.Text, out double number, out bool isPercent))
            throw new InputException(Numbers.Explain(node));
        if (isPercent && (isWhole || !option.TakesPercent))
            throw new InputException($"{node.Describe()} is a percentage; give the amount itself, as a plain number");
        if (option.IsFraction && !isPercent && Math.Abs(number) > 1) throw new InputException(Numbers.PercentHint(number));
        if (isWhole && number != Math.Floor(number)) throw new InputException($"{node.Describe()} is not a whole number");
        if (!isStep) CheckRange(number, option);
        else if (number <= 0) throw new InputException("a step must be above 0; leave it out for any real number");
        // Adding zero turns −0 into 0.
        return number + 0.0;
    }

    private static void CheckRange(double number, OptionInfo option)
    {
        if (option.Range is not var (min, max, aboveMin, belowMax)) return;
        if (min == max && number != min)
            throw new InputException($"must be {Numbers.Format(min)} in this version of Mizan, not {Numbers.Format(number)}");
        if (number < min || (aboveMin && number == min))
            throw new InputException($"must be {(aboveMin ? "above" : "at least")} {Numbers.Format(min)}, not {Numbers.Format(number)}");
        if (number > max || (belowMax && number == max))
            throw new InputException($"must be {(belowMax ? "below" : "at most")} {Numbers.Format(max)}, not {Numbers.Format(number)}");
    }

    private static bool Switch(Node node) => (node as Scalar)?.Text.ToLowerInvariant() switch
    {
        "true" or "yes" or "on" => true,
        "false" or "no" or "off" => false,
        _ => throw new InputException($"expected true or false, not {node.Describe()}"),
    };

    private static object Choice(Node node, Type type)
    {
        string text = Text(node);
        return Array.Find(Enum.GetNames(type), name => Names.Match(name, text)) is { } member
            ? Enum.Parse(type, member)
            : throw new InputException($"{node.Describe()} is not a choice here; {Names.Suggest(text, OptionInfo.Choices(type))}");
    }
}
