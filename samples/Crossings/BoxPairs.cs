using Implicit;

namespace Crossings;

/// <summary>Finds the boxes that meet, by a sweep from left to right within each row of a grid.</summary>
internal static class BoxPairs
{
    /// <summary>Each pair of indices once, the lesser first.</summary>
    public static IEnumerable<(int First, int Second)> Of(Box2[] boxes)
    {
        double[] borders = RowBorders(boxes);
        List<int>[] rows = [.. Enumerable.Range(0, borders.Length + 1).Select(_ => new List<int>())];
        int[] firstRows = [.. boxes.Select(box => RowOf(box.Min.Y))];
        foreach (int i in Enumerable.Range(0, boxes.Length).OrderBy(i => boxes[i].Min.X))
        {
            for (int row = RowOf(boxes[i].Max.Y); row >= firstRows[i]; row--) rows[row].Add(i);
        }

        foreach ((int row, List<int> members) in rows.Index())
        {
            for (int left = 0; left < members.Count; left++)
            {
                int i = members[left];
                for (int right = left + 1; right < members.Count && boxes[members[right]].Min.X <= boxes[i].Max.X; right++)
                {
                    // A pair that shares several rows belongs to the first of them.
                    int j = members[right];
                    if (Math.Max(firstRows[i], firstRows[j]) == row && boxes[i].Intersects(boxes[j]))
                        yield return (Math.Min(i, j), Math.Max(i, j));
                }
            }
        }

        int RowOf(double y) => Array.BinarySearch(borders, y) is var found && found >= 0 ? found : ~found;
    }

    /// <summary>Rows start equally many boxes, so that they are thin where the drawing is dense.</summary>
    private static double[] RowBorders(Box2[] boxes)
    {
        int perRow = 2 * (int)Math.Sqrt(boxes.Length) + 1;
        return [.. boxes.Select(box => box.Min.Y).Order().Where((_, rank) => rank % perRow == 0).Distinct()];
    }
}
