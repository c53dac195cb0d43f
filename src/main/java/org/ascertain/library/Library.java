package org.ascertain.library;

import org.springframework.stereotype.Service;

/** The parts of the library, for those who need several. */
@Service
public record Library(Datasets datasets, Analyses analyses, Drafts drafts, Shares shares, Archive archive) {}
