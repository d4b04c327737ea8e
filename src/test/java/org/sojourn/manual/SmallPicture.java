package org.sojourn.manual;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Rewrites a screenshot with 256 colours, which leaves about a third of its bytes. */
final class SmallPicture {
    private SmallPicture() {}

    static void shrink(Path png) throws IOException {
        BufferedImage full = ImageIO.read(png.toFile());
        int width = full.getWidth();
        int height = full.getHeight();
        int[] pixels = full.getRGB(0, 0, width, height, null, 0, width);
        int[] palette = palette(pixels);
        Map<Integer, Integer> nearest = new HashMap<>();
        Arrays.setAll(
                pixels,
                at -> nearest.computeIfAbsent(pixels[at], colour -> IntStream.range(0, palette.length)
                        .boxed()
                        .min(Comparator.comparingInt(i -> distance(palette[i], colour)))
                        .orElseThrow()));
        BufferedImage small = new BufferedImage(
                width,
                height,
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, palette.length, palette, 0, false, -1, java.awt.image.DataBuffer.TYPE_BYTE));
        small.getRaster().setPixels(0, 0, width, height, pixels);
        ImageIO.write(small, "png", png.toFile());
    }

    /** The commonest colours, passing over rare ones that are close to one already taken. */
    private static int[] palette(int[] pixels) {
        Map<Integer, Long> counts =
                Arrays.stream(pixels).boxed().collect(Collectors.groupingBy(colour -> colour, Collectors.counting()));
        List<Integer> taken = new ArrayList<>();
        counts.entrySet().stream()
                .sorted(Map.Entry.<Integer, Long>comparingByValue().reversed())
                .forEachOrdered(colour -> {
                    if (taken.size() < 256
                            && (colour.getValue() > 2000
                                    || taken.stream().allMatch(other -> distance(other, colour.getKey()) > 300))) {
                        taken.add(colour.getKey());
                    }
                });
        return taken.stream().mapToInt(Integer::intValue).toArray();
    }

    private static int distance(int a, int b) {
        return IntStream.of(0, 8, 16)
                .map(shift -> ((a >> shift) & 255) - ((b >> shift) & 255))
                .map(gap -> gap * gap)
                .sum();
    }
}
