namespace Implicit.Runtime.Tests;

/// <summary>The short form of the differential run.</summary>
public class DifferentialTests
{
    [Fact]
    public void CurvePairsAgreeWithExactArithmetic() => AssertAgreement(CurveTrial.Number, 2500);

    [Fact]
    public void RaysAgreeWithExactArithmetic() => AssertAgreement(RayTrial.Number, 700);

    [Fact]
    public void PacketsAnswerAGoodShareOfThoseRays() =>
        Assert.InRange(Enumerable.Range(0, 700).Count(i => RayTrial.Number(i).TryInPacket(out RayHit? hit) && hit is not null), 200, 700);

    [Fact]
    public void AWrongAnswerIsNoticed()
    {
        var trial = new CurveTrial("", false, new Line((0, 0), (1, 1)), new Line((0, 1), (1, 0)));
        Assert.NotNull(trial.Disagreement());
        trial.Ask(withExactRung: true);
        Assert.Null(trial.Disagreement());
    }

    /// <summary>On larger patches subdivision answers first, so the ladder seldom reaches their resultants.</summary>
    [Fact]
    public void ResultantsThatComeSecondAgreeWithExactArithmetic()
    {
        int answered = 0;
        var hits = new RayHit[120];
        foreach (RayTrial trial in Enumerable.Range(0, 1000).Select(i => RayTrial.Number(i)).Where(trial => trial.Patch.SubdividesFirst))
        {
            var line = new Ray3(trial.Ray.Origin, trial.Ray.Direction, double.NegativeInfinity);
            var roots = new RootList(new Root[18]);
            if (!trial.Patch.TryEliminate(new(line, trial.Patch.Net.Frame, trial.Patch.Net.Roundings), ref roots)) continue;

            answered++;
            RayHit[] exact = hits[..RayQuery.FindExactly(trial.Patch, line, hits)];
            Assert.Equal(exact.Length, roots.Count);
            foreach (Root root in roots.Items) Assert.Contains(exact, hit => Math.Abs(hit.U - root.U) + Math.Abs(hit.V - root.V) < 1e-10);
        }
        Assert.InRange(answered, 50, 1000);
    }

    private static void AssertAgreement(Func<long, Trial> trial, int count)
    {
        var tally = new Tally();
        for (int number = 0; number < count; number++) tally.Run(number, trial(number));
        Assert.Empty(tally.Disagreements);
        Assert.All(Enum.GetValues<Rung>(), rung => Assert.InRange(tally.AnsweredBy(rung), count / 25, count));
    }
}
