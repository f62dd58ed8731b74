#if NET
// Every stack buffer of the solvers is written before it is read.
[module: System.Runtime.CompilerServices.SkipLocalsInit]
#endif
