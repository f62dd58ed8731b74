// Usage: intersect 2geom|clipping|occt < pairs
// Reads for each curve its number of points and their coordinates. Prints a line a pair, with its number of overlaps and
// the parameters of its hits (-1 overlaps for a failure), and last the CPU seconds a pair of the fastest pass.
#include <2geom/basic-intersection.h>
#include <2geom/bezier-curve.h>
#include <Geom2dAPI_InterCurveCurve.hxx>
#include <Geom2d_BezierCurve.hxx>
#include <IntRes2d_IntersectionPoint.hxx>

#include <algorithm>
#include <cstdio>
#include <ctime>
#include <functional>
#include <iostream>
#include <memory>
#include <string>
#include <vector>

using Polygon = std::vector<Geom::Point>;

struct Answer {
    int overlaps;
    std::vector<double> parameters;
};

// The curves are built beforehand, as ours are.
using Query = std::function<void(Answer &)>;

static Query lib2geom(Polygon const &first, Polygon const &second) {
    std::shared_ptr<Geom::BezierCurve> a(Geom::BezierCurve::create(first)), b(Geom::BezierCurve::create(second));
    return [a, b](Answer &answer) {
        for (auto &hit : a->intersect(*b)) answer.parameters.insert(answer.parameters.end(), {hit.first, hit.second});
    };
}

static Query bezierClipping(Polygon const &a, Polygon const &b) {
    return [a, b](Answer &answer) {
        std::vector<std::pair<double, double>> hits;
        Geom::find_intersections_bezier_clipping(hits, a, b);
        for (auto &hit : hits) answer.parameters.insert(answer.parameters.end(), {hit.first, hit.second});
    };
}

static Handle(Geom2d_Curve) cascadeCurve(Polygon const &polygon) {
    TColgp_Array1OfPnt2d poles(1, polygon.size());
    for (size_t i = 0; i < polygon.size(); i++) poles(i + 1).SetCoord(polygon[i].x(), polygon[i].y());
    return new Geom2d_BezierCurve(poles);
}

static Query openCascade(Polygon const &first, Polygon const &second) {
    return [a = cascadeCurve(first), b = cascadeCurve(second)](Answer &answer) {
        Geom2dAPI_InterCurveCurve solver(a, b);
        auto &found = solver.Intersector();
        answer.overlaps = found.NbSegments();
        for (int i = 1; i <= found.NbPoints(); i++)
            answer.parameters.insert(answer.parameters.end(), {found.Point(i).ParamOnFirst(), found.Point(i).ParamOnSecond()});
    };
}

static bool read(Polygon &polygon) {
    size_t count = 0;
    std::cin >> count;
    polygon.resize(count);
    for (auto &point : polygon) std::cin >> point.x() >> point.y();
    return bool(std::cin);
}

static void ask(Query const &query, Answer &answer) {
    answer.overlaps = 0;
    answer.parameters.clear();
    try {
        query(answer);
    } catch (...) {
        answer.overlaps = -1;
    }
}

static double cpuSeconds() { return double(std::clock()) / CLOCKS_PER_SEC; }

int main(int argc, char **argv) {
    if (argc != 2) return 2;
    std::string peer = argv[1];
    auto prepare = peer == "occt" ? openCascade : peer == "clipping" ? bezierClipping : lib2geom;
    std::vector<Query> queries;
    for (Polygon a, b; read(a) && read(b);) queries.push_back(prepare(a, b));

    Answer answer;
    for (auto &query : queries) {
        ask(query, answer);
        std::printf("= %d", answer.overlaps);
        for (double parameter : answer.parameters) std::printf(" %.17g", parameter);
        std::puts("");
    }

    double best = 1e300;
    for (double end = cpuSeconds() + 0.7, start; (start = cpuSeconds()) < end;) {
        for (auto &query : queries) ask(query, answer);
        best = std::min(best, cpuSeconds() - start);
    }
    std::printf("= %g\n", best / queries.size());
}
