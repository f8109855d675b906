package org.helifit.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A model's parameters, in the order of every replica and linear form. */
public record ParameterSpace(List<Parameter> all) {
  public int size() {
    return all.size();
  }

  public List<String> labels() {
    return all.stream().map(Parameter::label).toList();
  }

  public int indexOf(Parameter parameter) {
    return all.indexOf(parameter);
  }

  /** The parameters of each block, in their order. Those of one block stand together. */
  public Map<String, List<Parameter>> blocks() {
    return all.stream()
        .collect(Collectors.groupingBy(Parameter::block, LinkedHashMap::new, Collectors.toList()));
  }

  /** The parameters of each group of a block, in their order. */
  public Map<String, List<Parameter>> groups(String block) {
    return all.stream()
        .filter(parameter -> parameter.block().equals(block))
        .collect(Collectors.groupingBy(Parameter::group, LinkedHashMap::new, Collectors.toList()));
  }

  public LinearForm zero() {
    return new LinearForm(new double[size()]);
  }

  /** The form whose value is this parameter. */
  public LinearForm unit(Parameter parameter) {
    LinearForm form = zero();
    form.coefficients()[indexOf(parameter)] = 1;
    return form;
  }

  /** These parameters and then the others. */
  public ParameterSpace plus(ParameterSpace others) {
    return new ParameterSpace(Stream.concat(all.stream(), others.all.stream()).toList());
  }

  /** Where the parameters of a part of this space begin. */
  public int start(ParameterSpace part) {
    return indexOf(part.all.get(0));
  }
}
