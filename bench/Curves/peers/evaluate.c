// Prints the seconds a point that C takes for what the batch Evaluate of a cubic does: move, scale, and Horner's rule in x and y.
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { COUNT = 1024, REPEATS = 100, PASSES = 2000 };

// Out of the optimizer's sight, so that no call is folded away.
__attribute__((noipa)) static void evaluate(
    const double *restrict c, const double *restrict xs, const double *restrict ys, double *restrict values, int count) {
    for (int i = 0; i < count; i++) {
        double x = xs[i] * c[10] + c[11], y = ys[i] * c[10] + c[12];
        double ofX2 = c[8] * y + c[7], ofX1 = (c[6] * y + c[5]) * y + c[4], ofX0 = ((c[3] * y + c[2]) * y + c[1]) * y + c[0];
        values[i] = ((c[9] * x + ofX2) * x + ofX1) * x + ofX0;
    }
}

static double seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec + 1e-9 * now.tv_nsec;
}

int main(void) {
    static double c[13], xs[COUNT], ys[COUNT], values[COUNT];
    for (int i = 0; i < 13; i++) c[i] = drand48();
    for (int i = 0; i < COUNT; i++) xs[i] = drand48(), ys[i] = drand48();

    double best = 1e300;
    for (int pass = 0; pass < PASSES; pass++) {
        double start = seconds();
        for (int i = 0; i < REPEATS; i++) evaluate(c, xs, ys, values, COUNT);
        double took = seconds() - start;
        if (took < best) best = took;
    }
    printf("= %g\n", best / REPEATS / COUNT);
}
