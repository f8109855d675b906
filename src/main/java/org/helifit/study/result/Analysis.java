package org.helifit.study.result;

import com.fasterxml.jackson.core.type.TypeReference;

/**
 * The name and type of one entry of a study's result.
 *
 * @param id its key in the store
 * @param <R> what it holds: immutable, stored as JSON, and of a size that does not grow with the
 *     replicas
 */
public record Analysis<R>(String id, TypeReference<R> type) {}
