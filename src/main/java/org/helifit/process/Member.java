package org.helifit.process;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.helifit.collinear.Coverage;
import org.helifit.collinear.PartonSet;

/**
 * One PDF or FF: a built-in one, a member of an LHAPDF set, or the mean of its members.
 *
 * @param key equal for equal contents
 * @param set may read its file at each call, since hundreds of members do not fit a small heap
 */
public record Member(String key, List<Path> files, Coverage coverage, Supplier<PartonSet> set) {}
