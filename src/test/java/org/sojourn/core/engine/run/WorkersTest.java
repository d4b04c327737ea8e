package org.sojourn.core.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Progress;

class WorkersTest {
    private final Workers workers = new Workers();

    private static Work work(boolean awaited) {
        return new Work(2, new Progress() {
            @Override
            public void report(long done, long total) {}

            @Override
            public boolean isCancelled() {
                return false;
            }

            @Override
            public boolean isAwaited() {
                return awaited;
            }
        });
    }

    private static boolean pass(CountDownLatch gate) {
        try {
            return gate.await(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @Test
    void manyRunsShareOneHelperAndEachTaskRunsOnce() {
        Set<Thread> helpers = ConcurrentHashMap.newKeySet();
        List<CompletableFuture<Integer>> runs = IntStream.range(0, 6)
                .mapToObj(run -> CompletableFuture.supplyAsync(
                        () -> {
                            AtomicInteger sum = new AtomicInteger();
                            workers.run(work(run % 2 == 0), 20, i -> {
                                if (Thread.currentThread().getName().equals("sojourn-worker")) {
                                    helpers.add(Thread.currentThread());
                                }
                                workers.run(work(true), 3, inner -> sum.addAndGet(i) >= 0);
                                return true;
                            });
                            return sum.get();
                        },
                        task -> new Thread(task).start()))
                .toList();
        assertThat(runs.stream().map(CompletableFuture::join)).containsOnly(3 * 190);
        assertThat(helpers).hasSizeLessThanOrEqualTo(1);
    }

    @Test
    void theHelperLeavesARunOutOfViewForOneInView() {
        CountDownLatch bothBusy = new CountDownLatch(2);
        CountDownLatch inViewOpen = new CountDownLatch(1);
        CountDownLatch helped = new CountDownLatch(1);
        List<String> byHelper = new CopyOnWriteArrayList<>();
        Predicate<String> helping =
                name -> Thread.currentThread().getName().equals("sojourn-worker") && byHelper.add(name);
        CompletableFuture<Void> behind = CompletableFuture.runAsync(
                () -> workers.run(work(false), 10, i -> {
                    bothBusy.countDown();
                    return pass(helping.test("behind") ? inViewOpen : helped);
                }),
                task -> new Thread(task).start());
        assertThat(pass(bothBusy)).isTrue();
        workers.run(work(true), 2, i -> {
            (helping.test("in view") ? helped : inViewOpen).countDown();
            return pass(helped);
        });
        behind.join();
        assertThat(byHelper).startsWith("behind", "in view");
    }

    @Test
    void aFailureReachesTheCallerAndThePoolGoesOn() {
        assertThatThrownBy(() -> workers.run(work(true), 100, i -> {
                    throw new IllegalStateException("no");
                }))
                .hasMessage("no");
        AtomicInteger count = new AtomicInteger();
        workers.run(work(true), 100, i -> count.incrementAndGet() > 0);
        assertThat(count).hasValue(100);
    }
}
