namespace Implicit.Algebra;

internal sealed partial class FormulaParser
{
    private int openArguments;

    private RationalFunction Call(Token function)
    {
        if (next.Kind is not (TokenKind.Superscript or TokenKind.Power)) return Apply(function, Argument(function));

        Token sign = Advance(), place = sign.Kind == TokenKind.Power ? next : sign;
        RationalFunction? exponent = place.Kind == TokenKind.Minus ? null : place == sign ? RationalFunction.Of(sign.Value) : Atom();
        if (exponent is null || exponent.Numerator.Leading.Sign < 0)
            throw place.Error("A negative power here may mean the inverse function, which is not algebraic. For a reciprocal, divide.");
        return Power(Apply(function, Argument(function)), function, exponent, place);
    }

    private RationalFunction Argument(Token function) => InArgument(next.Kind switch
    {
        TokenKind.Open => Atom,
        TokenKind.Number or TokenKind.Fraction or TokenKind.Name or TokenKind.Pi => BareArgument,
        _ => throw function.Error($"The function '{function.Text}' needs an argument. Put one in brackets after it."),
    });

    // As in cos 2ωt, it runs up to its parameter. What follows must not look like more of it.
    private RationalFunction BareArgument()
    {
        Token start = next;
        RationalFunction argument = Atom();
        while (next.Kind is TokenKind.Name or TokenKind.Pi && !argument.Variables.Any(Words.IsUsualParameter))
            argument = WithinLimits(argument.Times(Atom(), work), start);

        bool isUnclear = next.Kind switch
        {
            TokenKind.Name or TokenKind.Pi or TokenKind.Number or TokenKind.Power or TokenKind.Superscript => true,
            TokenKind.Open or TokenKind.Times => previous.Kind == TokenKind.Number,
            TokenKind.Divide => lexer.IsAtDigit(),
            _ => false,
        };
        return isUnclear
            ? throw next.Error("It is unclear whether this is part of the function's argument. Bracket the argument.")
            : argument;
    }

    private RationalFunction InArgument(Func<RationalFunction> read)
    {
        openArguments++;
        RationalFunction argument = read();
        openArguments--;
        return argument;
    }

    private RationalFunction Pi(Token token) => openArguments > 0
        ? RationalFunction.Of(Polynomial.Named(Words.Pi))
        : throw token.Error("Pi is not a rational number. Outside an angle, write a decimal for it, or a letter as a constant.");

    private RationalFunction Apply(Token function, RationalFunction argument)
    {
        if (angles is null) throw function.Error($"A polynomial cannot hold the function '{function.Text}'. Write a variable for it.");
        (Polynomial above, Polynomial below) = angles.Apply(AngleFunction.Named(function.Text)!, argument, function, span);
        return RationalFunction.Of(above).Times(Reciprocal(RationalFunction.Of(below), function), work);
    }
}
