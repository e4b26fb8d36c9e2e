namespace Mizan;

/// <summary>Corrects misspelt names, so that a plugin's messages read as the host's do.</summary>
public static class Spelling
{
    /// <summary>The end of a message about an unknown name: the nearest right one, or else the choices.</summary>
    public static string Suggest(string wrong, IEnumerable<string> right)
    {
        const int MostListed = 30;
        var choices = right.Distinct().ToList();
        if (choices.Count == 0) return "there are none";
        string folded = Fold(wrong[..Math.Min(wrong.Length, 100)]);
        string nearest = choices.MinBy(choice => Distance(folded, Fold(choice))) ?? "";
        if (Distance(folded, Fold(nearest)) <= Math.Max(1, (folded.Length + 1) / 3)) return $"did you mean '{nearest}'?";

        var longer = choices.FindAll(choice => folded.Length > 2 && Fold(choice).Contains(folded, StringComparison.Ordinal));
        if (longer.Count is > 0 and < 4) return $"did you mean '{string.Join("' or '", longer)}'?";
        return $"choose from {string.Join(", ", choices.Take(MostListed))}{(choices.Count > MostListed ? " and more" : "")}";
    }

    internal static string Fold(string name) => name.Replace("_", "").Replace("-", "").ToLowerInvariant();

    /// <summary>Edits between two names; swapping two neighbours is one edit.</summary>
    private static int Distance(string a, string b)
    {
        var edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
            }
        }
        return edits[a.Length, b.Length];
    }
}
