using Implicit.CompilerServices;

namespace Implicit.Differential;

/// <summary>A ray and a patch, most often built to be nasty.</summary>
internal sealed record RayTrial(string Family, bool IsTimed, PatchCore Patch, Ray3 Ray) : Trial(Family, IsTimed)
{
    private readonly RayHit[] hits = new RayHit[RayQuery.MaxHits(Patch)];
    private int count;

    /// <summary>Its place in the packet in which it is also cast.</summary>
    private int Lane { get; init; }

    public static RayTrial Number(long number)
    {
        var dice = new Dice(~number);
        PatchKind kind = dice.Pick(PatchKind.All);
        string shape = dice.Pick("tangled", "smooth", "smooth", "nearly flat", "flat", "collapsed", "integer grid");
        Vec3[] points = Points(dice, kind, shape);
        double[] weights = dice.Weights(points.Length, out _);

        string aim = shape == "integer grid"
            ? "on the grid"
            : shape is "flat" or "collapsed" && dice.OneIn(2) ? shape == "flat" ? "in the plane" : "at the pole"
            : dice.Pick("inside", "near tangency", "near an edge", "near the range", "along an axis", "from afar", "at a corner");
        IPatch patch = kind.Create(points, weights);
        double u = aim == "near an edge" ? dice.Below(2) + dice.Gap() : dice.Unit();
        double v = aim == "near an edge" && dice.OneIn(3) ? dice.Below(2) + dice.Gap() : dice.Unit();
        (u, v) = dice.OneIn(2) ? (u, v) : (v, u);
        if (aim == "at a corner") (u, v) = (dice.Below(2), dice.Below(2));
        v *= patch.IsTriangle ? 1 - u : 1;

        // Beyond the domain an extreme weight can pass through zero.
        Vec3 target = patch.PointAt(u, v) is { MaxNorm: < 10 } near ? near : points[0], normal = patch.NormalAt(u, v);
        if (aim == "at the pole") target = points[0] + (dice.OneIn(2) ? 0 : dice.Gap()) * dice.Point();
        Vec3 direction = aim switch
        {
            "at the pole" or "at a corner" when dice.OneIn(2) => dice.Pick<Vec3>((1, 0, 0), (0, -1, 0), (0, 0, 1)),
            "in the plane" => dice.Pick(dice.Point(), dice.GridPoint(), points[1] - points[0]) with { Z = 0 },
            "near tangency" => Vec3.Cross(normal, dice.Point()) + dice.Gap() * normal,
            "along an axis" => dice.Pick<Vec3>((1, 0, 0), (0, -1, 0), (0, 0, 1)) + dice.Gap() * dice.Point(),
            "on the grid" => dice.GridPoint(),
            _ => dice.Point(),
        };
        double distance = aim == "from afar" ? Math.Pow(10, 12 * dice.Unit()) : aim == "near the range" ? dice.Below(2) + dice.Gap() : 3;
        bool isSegment = aim == "near the range"
            || (aim is "in the plane" or "at the pole" or "at a corner" or "on the grid" && dice.OneIn(3));
        if (isSegment && aim != "near the range") distance = dice.Pick(0, 0.5, 1);
        Vec3 origin = aim == "on the grid"
            ? dice.GridPoint()
            : target - distance * direction + (aim == "near tangency" ? dice.Gap() : 0) * normal;

        Pose pose = dice.Pose();
        direction = pose.Move(direction) - pose.Move(default);
        patch = kind.Create([.. points.Select(pose.Move)], weights);
        return new(
            $"{kind.Name}, {shape}, {aim}, {pose.Name}", pose.IsOrdinary && kind.Name == "bicubic",
            patch as PatchCore ?? ((IOpen)patch).Core!,
            new(pose.Move(origin), direction == default ? (0, 0, 1) : direction, 0,
                isSegment ? 1 : double.PositiveInfinity))
        {
            Lane = (int)(number % 4),
        };
    }

    public override Rung Ask(bool withExactRung)
    {
        count = RayQuery.Find(Patch, Ray, hits, out Rung rung, withExactRung);
        return rung;
    }

    public override string? Disagreement()
    {
        var exact = new RayHit[hits.Length];
        exact = exact[..RayQuery.FindExactly(Patch, Ray, exact)];
        string? alone = Compare<RayHit, RayHit>(hits.AsSpan(0, count), [.. exact], Agree);
        if (alone is not null || !TryInPacket(out RayHit? first)) return alone;
        bool isFirst = first is { } hit ? exact.Any(other => Agree(hit, other)) && AgreeInT(hit, exact[0]) : exact.Length == 0;
        return isFirst ? null : $"got {first} in a packet, exactly [{string.Join(", ", exact)}]";
    }

    /// <summary>Casts the ray among three neighbours, and says whether that answered it.</summary>
    public bool TryInPacket(out RayHit? hit)
    {
        Vec3 step = 0.004 * (Patch.Bounds.Max - Patch.Bounds.Min);
        Ray3[] rays = [.. Enumerable.Range(0, 4).Select(i => new Ray3(Ray.Origin + (i - Lane) * step, Ray.Direction, Ray.MinT, Ray.MaxT))];
        var firsts = new RayHit?[4];
        int left = RayPackets.CastTogether(Patch, rays, new RayPlanes[4], firsts);
        hit = firsts[Lane];
        return (left >> Lane & 1) == 0;
    }

    private bool Agree(RayHit a, RayHit b) => Math.Max(Math.Abs(a.U - b.U), Math.Abs(a.V - b.V)) <= Accuracy && AgreeInT(a, b);

    private bool AgreeInT(RayHit a, RayHit b) =>
        Math.Abs(a.T - b.T) <= Accuracy * ((Patch.Bounds.Max - Patch.Bounds.Min).Length / Ray.Direction.Length + b.T);

    private static Vec3[] Points(Dice dice, PatchKind kind, string shape)
    {
        double roughness = shape == "nearly flat" ? dice.Gap() : 0.3;
        Vec3 alongU = dice.Point(), alongV = dice.Point(), pole = dice.Point();
        bool collapsesRow = dice.OneIn(2);
        return
        [
            .. kind.Rows.SelectMany((length, i) => Enumerable.Range(0, length).Select(j => shape switch
            {
                "tangled" => dice.Point(),
                "integer grid" => dice.GridPoint(),
                "flat" => (i * alongU + j * alongV + 0.05 * dice.Point()) with { Z = 0 },
                "collapsed" when (collapsesRow ? i : j) == 0 => pole,
                _ => i * alongU + j * alongV + roughness * dice.Point(),
            })),
        ];
    }
}
