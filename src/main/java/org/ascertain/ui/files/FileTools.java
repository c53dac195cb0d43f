package org.ascertain.ui.files;

import com.vaadin.flow.spring.annotation.SpringComponent;
import org.ascertain.analysis.Importer;
import org.ascertain.analysis.sources.Examples;
import org.ascertain.analysis.sources.OwidDownload;

/** The services behind the ways to add a file. */
@SpringComponent
public record FileTools(Importer importer, Examples examples, OwidDownload owid) {}
