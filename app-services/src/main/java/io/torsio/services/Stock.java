package io.torsio.services;

import io.torsio.catalog.Catalog;
import io.torsio.codes.OrderCodes;
import io.torsio.selection.SelectionMethods;
import io.torsio.selection.Selector;

/** Some families, with what selects from them and reads their codes. */
record Stock(Catalog catalog, Selector selector, OrderCodes codes) {
  static Stock of(Catalog catalog, SelectionMethods methods) {
    return new Stock(catalog, Selector.of(catalog, methods), OrderCodes.of(catalog));
  }
}
