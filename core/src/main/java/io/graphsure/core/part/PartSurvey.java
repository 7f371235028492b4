package io.graphsure.core.part;

import io.graphsure.core.graph.Extent;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.Laplacian;
import io.graphsure.core.internal.numeric.lanczos.SpectrumSurvey;
import io.graphsure.core.internal.numeric.lanczos.SurveyedExtent;
import java.io.Serializable;
import java.util.List;

/** What the parts of a graph know of its spectrum. Once it is merged, it gives them all the same bands. Immutable. */
public final class PartSurvey implements Serializable {
    private static final long serialVersionUID = 1L;

    private final SpectrumSurvey survey;

    private PartSurvey(SpectrumSurvey survey) {
        this.survey = survey;
    }

    /** Surveys the first {@code owned} vertices of a part. */
    public static PartSurvey of(Graph part, int owned, int wholeVertexCount, Laplacian laplacian, long seed) {
        return new PartSurvey(SpectrumSurvey.of(part, owned, wholeVertexCount, laplacian, seed));
    }

    /** Returns the survey of the whole from those of all its parts. */
    public static PartSurvey merge(List<PartSurvey> parts) {
        return new PartSurvey(
                SpectrumSurvey.merge(parts.stream().map(part -> part.survey).toList()));
    }

    /** Returns the extent of a part that owns so many vertices of this whole, for its engine. */
    public Extent extentOf(int owned) {
        return new SurveyedExtent(owned, survey);
    }
}
