@import io.torsio.documents.sheet.Brand
@param Brand brand
<span class="${brand.name().length() > 20 ? "long" : null}">@if(!brand.logo().isEmpty())<img src="${brand.logo()}" alt="" style="${brand.logoSize()}"/>@endif${brand.name()}</span>
