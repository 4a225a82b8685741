namespace RcDynamo.Research;

/// <summary>The notes of the papers' methods. Reports translate them by id.</summary>
internal static class ResearchNotes
{
    public static readonly Note Cubic =
        new("cubic", "x³{0: + 0.######; − 0.######}·x²{1: + 0.###; − 0.###}·x{2: + 0.#; − 0.#} = 0, with x in mm.");

    public static readonly Note Quadratic = new("quadratic", "x²{0: + 0.######; − 0.######}·x{1: + 0.###; − 0.###} = 0, with x in mm.");

    public static readonly Note FirstGuess = new("first-guess", "The first guess is case {0}; the solution lies in case {1}.");

    public static readonly Note CodeEta = new("code-eta", "For {0}, η = {1:0.000} where the code gives {2:0.000}.");

    public static readonly Note BelowCode =
        new("below-code", "The design moment {0} is {1:0} % below the code's: this η ignores length and N.", isWarning: true);

    public static readonly Note CodeBuckles =
        new("code-buckles", "By the code, N reaches the critical force for {0}: this η ignores length and N.", isWarning: true);

    public static readonly Note BeyondPaper =
        new("beyond-paper", "The paper covers ξ ≤ ξR only; beyond it the resistance is that of sp63.");

    public static readonly Note ClosedFormFails = new(
        "closed-form-fails",
        "The closed form needs yielding far bars and a neutral axis inside the section; "
        + "the peak of the load path is taken instead, with the same polynomial.");

    public static readonly Note StrainCapped = new("strain-capped", "The extremal strain lies beyond εcu1, so εcu1 is taken.");

    public static readonly Note NotSymmetric =
        new("not-symmetric", "simplified takes symmetric bars only; use sp63 or sp63-ndm.", isWarning: true);
}
