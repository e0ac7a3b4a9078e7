package io.torsio.services.view.form;

import io.torsio.message.Finding;
import java.util.List;
import java.util.Map;

/**
 * A sheet or an application file, ready for the form.
 *
 * @param link the parameters that hold all that it has
 * @param faults of what a link cannot hold, such as an unknown key
 * @param notices what has changed since it was saved, and what else there is to say of it
 */
public record OpenedView(Map<String, String> link, List<Finding> faults, List<String> notices) {}
