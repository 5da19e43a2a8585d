import type { ReactElement } from 'react';
import { Redirect, Route, Switch } from 'wouter';
import { AuthorsPage } from './authors-page';
import { CopiesPage } from './copies-page';
import { CopyPage } from './copy-page';
import { EditTitlePage } from './edit-title-page';
import { NewTitlePage } from './new-title-page';
import { SearchesPage } from './searches-page';
import { RacksPage, TagsPage } from './tags-and-racks';
import { TitlePage } from './title-page';
import { RemovedTitlesPage, TitlesPage } from './titles-page';

export function CatalogRoutes(): ReactElement {
  return (
    <Switch>
      <Route path="/catalog" component={TitlesPage} />
      <Route path="/catalog/new" component={NewTitlePage} />
      <Route path="/catalog/titles/:titleId/edit" component={EditTitlePage} />
      <Route path="/catalog/titles/:titleId/:tab?">
        {({ titleId, tab }) => <TitlePage key={titleId} titleId={titleId} tab={tab} />}
      </Route>
      <Route path="/catalog/copies" component={CopiesPage} />
      <Route path="/catalog/copies/:copyId/:tab?" component={CopyPage} />
      <Route path="/catalog/authors" component={AuthorsPage} />
      <Route path="/catalog/tags" component={TagsPage} />
      <Route path="/catalog/racks" component={RacksPage} />
      <Route path="/catalog/searches" component={SearchesPage} />
      <Route path="/catalog/removed" component={RemovedTitlesPage} />
      <Redirect to="/catalog" replace />
    </Switch>
  );
}
