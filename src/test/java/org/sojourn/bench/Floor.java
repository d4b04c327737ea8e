package org.sojourn.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * The four benchmark projects written out by hand on one thread, with no formulas, checks or
 * summaries: the yardstick that a general engine is measured against. Its arguments are the
 * project and the number of draws. The loops are terse on purpose: changing them would move the yardstick.
 */
public final class Floor {
    private Floor() {}

    static final int B = 128;
    static SplittableRandom r = new SplittableRandom(1);

    static double gamma(double a) {
        double d = a - 1. / 3, c = 1 / Math.sqrt(9 * d);
        for (; ; ) {
            double x = r.nextGaussian(), v = 1 + c * x;
            if (v <= 0) continue;
            v = v * v * v;
            double u = r.nextDouble();
            if (u < 1 - .0331 * x * x * x * x || Math.log(u) < .5 * x * x + d * (1 - v + Math.log(v))) return d * v;
        }
    }

    static double beta(double a, double b) {
        double x = gamma(a);
        return x / (x + gamma(b));
    }

    static double betaOfMoments(double m, double s) {
        double v = m * (1 - m) / s / s - 1;
        return beta(m * v, (1 - m) * v);
    }

    static double hip(int n) {
        double tot = 0;
        double[] lt = new double[61], dead = new double[61], pw = new double[61];
        for (int t = 1; t <= 60; t++) {
            lt[t] = Math.log(t);
            int a = 60 + t;
            dead[t] = a < 65 ? .0067 : a < 75 ? .0193 : a < 85 ? .0535 : .1548;
        }
        for (int i = 0; i < n; i++) {
            double g = Math.exp(.374 + .047 * r.nextGaussian()),
                    b = -7.693 + .2 * r.nextGaussian() + 0 * r.nextGaussian() + 0 * r.nextGaussian(),
                    np = -1.34 + .38 * r.nextGaussian(),
                    o1 = beta(2, 98),
                    o2 = beta(2, 98),
                    ag = beta(4, 96),
                    u1 = betaOfMoments(.85, .03),
                    u2 = betaOfMoments(.3, .03),
                    u3 = betaOfMoments(.75, .04),
                    c = gamma(12.7) * 417;
            for (int t = 1; t <= 60; t++) pw[t] = Math.exp(g * lt[t]);
            for (int s = 0; s < 2; s++) {
                double l = Math.exp(b + s * np), p = 1, w = 0, v = 0, x = 0, q = 0, cc = 0, dq = 1, dc = 1;
                for (int t = 1; t <= 60; t++) {
                    q += dq * (w * u1 + v * u2 + x * u3);
                    cc += dc * v * c;
                    dq *= 1 / 1.015;
                    dc *= 1 / 1.06;
                    double f = 1 - Math.exp(l * (pw[t - 1] - pw[t])), d = dead[t];
                    double nw = p * (1 - o1) + w * (1 - f - d), nv = w * f + x * ag;
                    x = v * (1 - o2 - d) + x * (1 - ag - d);
                    w = nw;
                    v = nv;
                    p = 0;
                }
                tot += q + cc * 1e-12;
            }
        }
        return tot / n / 2;
    }

    static double wide(int n) {
        double tot = 0;
        double[][] x = new double[20][B],
                y = new double[20][B],
                up = new double[19][B],
                u = new double[19][B],
                c = new double[19][B],
                e = new double[19][B],
                acc = new double[19][B];
        double[] hr = new double[B];
        for (int b = 0; b < n; b += B) {
            for (int i = 0; i < B; i++) {
                hr[i] = Math.exp(-.35 + .125 * r.nextGaussian());
                for (int s = 1; s <= 18; s++) {
                    up[s][i] = s < 18 ? beta(30, 970) : 0;
                    u[s][i] = betaOfMoments(.93 - .03 * s, .03);
                    c[s][i] = gamma(25) * 40;
                }
            }
            for (int k = 0; k < 2; k++) {
                for (int s = 0; s < 20; s++) {
                    Arrays.fill(x[s], s == 1 ? 1 : 0);
                    Arrays.fill(y[s], 0);
                }
                for (int s = 1; s <= 18; s++) {
                    Arrays.fill(acc[s], 0);
                    for (int i = 0; i < B; i++) e[s][i] = up[s][i] * (k == 1 ? hr[i] : 1);
                }
                for (int t = 0; t < 480; t++) {
                    double d = 1 - Math.exp(-.004 * Math.exp(.09 * t / 12) / 12),
                            w = Math.exp(-.03 * (t + 1) / 12) / 12;
                    for (int s = 1; s <= 18; s++) {
                        step(
                                x[s - 1],
                                x[s],
                                x[s + 1],
                                y[s],
                                e[s - 1],
                                e[s],
                                1 - d * (.9 + s / 10.) - (s > 1 ? .005 : 0));
                        axpy(acc[s], y[s], w);
                    }
                    var z = x;
                    x = y;
                    y = z;
                }
                for (int s = 1; s <= 18; s++)
                    for (int i = 0; i < B; i++) tot += acc[s][i] * (u[s][i] + 1e-12 * c[s][i]);
            }
        }
        return tot / n / 2;
    }

    static void step(double[] a, double[] b, double[] c, double[] y, double[] e0, double[] e1, double k) {
        for (int i = 0; i < y.length; i++) y[i] = a[i] * e0[i] + b[i] * (k - e1[i]) + .005 * c[i];
    }

    static void axpy(double[] a, double[] x, double w) {
        for (int i = 0; i < a.length; i++) a[i] += w * x[i];
    }

    static void stepEarly(double[] x, double[] p, double d, double[] in, double[] q, double w) {
        for (int i = 0; i < x.length; i++) {
            double m = x[i] * p[i];
            in[i] += m;
            double v = x[i] * (1 - d) - m;
            x[i] = v;
            q[i] += w * v;
        }
    }

    static void stepLate(double[] x, double[] p, double d, double[] q, double w) {
        for (int i = 0; i < x.length; i++) {
            double v = x[i] * p[i] * (1 - d);
            x[i] = v;
            q[i] += w * v;
        }
    }

    static double tunnels(int n) {
        int T = 120;
        double tot = 0;
        double[][] h1 = new double[T + 1][B],
                p1 = new double[T + 1][B],
                s2 = new double[T + 1][B],
                late = new double[T + 1][B];
        double[] ea = new double[B],
                q = new double[B],
                hr = new double[B],
                a = new double[T + 1],
                bb = new double[T + 1];
        for (int t = 1; t <= T; t++) {
            a[t] = Math.pow(t / 12., 1.3) - Math.pow((t - 1) / 12., 1.3);
            bb[t] = Math.pow(t / 12., .8) - Math.pow((t - 1) / 12., .8);
        }
        for (int b = 0; b < n; b += B) {
            for (int i = 0; i < B; i++) {
                double k1 = Math.pow(gamma(100) * .03, -1.3), k2 = Math.pow(gamma(100) * .02, -.8);
                hr[i] = Math.exp(-.36 + .1 * r.nextGaussian());
                for (int t = 1; t <= T; t++) {
                    h1[t][i] = a[t] * k1;
                    s2[t][i] = Math.exp(-bb[t] * k2);
                }
            }
            for (int k = 0; k < 2; k++) {
                for (int t = 1; t <= T; t++) {
                    Arrays.fill(late[t], 0);
                    for (int i = 0; i < B; i++) p1[t][i] = 1 - Math.exp(-h1[t][i] * (k == 1 ? hr[i] : 1));
                }
                Arrays.fill(ea, 1);
                Arrays.fill(q, 0);
                for (int t = 1; t <= T; t++) {
                    double d = 1 - Math.exp(-.01 * Math.exp(.08 * (t - 1) / 12) / 12),
                            w = Math.pow(1.03, -t / 12.) / 12;
                    for (int j = 1; j < t; j++) stepLate(late[j], s2[t - j], d, q, .55 * w);
                    stepEarly(ea, p1[t], d, late[t], q, .8 * w);
                }
                for (double v : q) tot += v;
            }
        }
        return tot / n / 2;
    }

    static double individual(int n) {
        double tot = 0;
        for (int d = 0; d < n; d++) {
            double s1 = 4 * Math.exp(.1 * r.nextGaussian()),
                    nw = Math.exp(.4 + .1 * r.nextGaussian()),
                    rec = .3 * Math.exp(.1 * r.nextGaussian()),
                    s2 = 5 * Math.exp(.1 * r.nextGaussian());
            for (int k = 0; k < 2; k++)
                for (int p = 0; p < 1000; p++) {
                    double t = 0, D = 1, q = 0, c = 0;
                    int s = 0;
                    while (s < 2 && t < 40) {
                        double a, b;
                        if (s == 0) {
                            a = t + s1 * (k == 1 ? nw : 1) * Math.pow(r.nextExponential(), 1 / 1.3);
                            b = Math.log(Math.exp(.09 * t) + 9 * r.nextExponential()) / .09;
                        } else {
                            a = t + r.nextExponential() / rec;
                            b = t + s2 * Math.pow(r.nextExponential(), 1 / .9);
                        }
                        double e = Math.min(40, Math.min(a, b)), D2 = Math.exp(-.03 * e), w = (D - D2) / .03;
                        q += w * (s == 0 ? .9 : .6);
                        c += s == 0 ? w * 1000 : 6000 * w + 9000 * (D - Math.max(D2, D * .97044553)) / .03;
                        s = a < b ? 1 - s : 2;
                        t = e;
                        D = D2;
                    }
                    tot += q + c * 1e-12;
                }
        }
        return tot / n / 2000;
    }

    public static void main(String[] args) {
        int draws = Integer.parseInt(args[1]);
        double seconds = Double.MAX_VALUE, effect = 0;
        for (int run = 0; run < 6; run++) {
            long start = System.nanoTime();
            effect = switch (args[0]) {
                case "hip" -> hip(draws);
                case "wide" -> wide(draws);
                case "tunnels" -> tunnels(draws);
                case "individual" -> individual(draws);
                default -> throw new IllegalArgumentException(args[0]);
            };
            seconds = Math.min(seconds, (System.nanoTime() - start) / 1e9);
        }
        System.out.printf(Locale.ROOT, "{\"seconds\": %.5f, \"effect\": %.4f}%n", seconds, effect);
    }
}
