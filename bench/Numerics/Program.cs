using System.Globalization;
using Implicit.Bench.Numerics;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
ToleranceTables.Print(new Random(1));
MatrixTables.Print(new Random(2));
