using Implicit.Bench.Families;

if (args is ["confirm"]) return Confirmation.Run();

Races.MuBases();
Races.ReesGenerators(patience: TimeSpan.FromSeconds(args.Contains("--long") ? 600 : 20));
return 0;
