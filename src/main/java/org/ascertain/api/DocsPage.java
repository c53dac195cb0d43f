package org.ascertain.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springdoc.core.properties.SwaggerUiConfigProperties;
import org.springdoc.core.properties.SwaggerUiOAuthProperties;
import org.springdoc.core.providers.ObjectMapperProvider;
import org.springdoc.webmvc.ui.SwaggerIndexPageTransformer;
import org.springdoc.webmvc.ui.SwaggerWelcomeCommon;
import org.springframework.core.io.Resource;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.resource.ResourceTransformerChain;
import org.springframework.web.servlet.resource.TransformedResource;

/** Gives Swagger UI's page a title, a way back to the app, and styles that everyone can read. */
@Component
class DocsPage extends SwaggerIndexPageTransformer {
    DocsPage(
            SwaggerUiConfigProperties settings,
            SwaggerUiOAuthProperties oauth,
            SwaggerWelcomeCommon welcome,
            ObjectMapperProvider json) {
        super(settings, oauth, welcome, json);
    }

    @Override
    public Resource transform(HttpServletRequest request, Resource resource, ResourceTransformerChain chain)
            throws IOException {
        if (!"index.html".equals(resource.getFilename())) {
            return super.transform(request, resource, chain);
        }
        String page = resource.getContentAsString(UTF_8)
                .replace("<title>Swagger UI", "<title>API · Ascertain")
                .replace(
                        "</head>",
                        "<meta name=\"viewport\" content=\"width=device-width\"><link rel=\"stylesheet\" href=\"../../static/api.css\"></head>")
                .replace("<body>", "<body><nav><a href=\"../../\">← Ascertain</a></nav>");
        return new TransformedResource(resource, page.getBytes(UTF_8));
    }
}
