import type {Route} from '../http/router'
import {assetRoutes} from './assets'
import {authRoutes} from './auth'
import {historyRoutes} from './history'
import {listenRoutes} from './listen'
import {projectRoutes} from './project'
import {readRoutes} from './read'
import {studioServiceRoutes} from './studio-services'
import {userRoutes} from './users'
import {writeRoutes} from './write'

export const routes: Route[] = [
  ...readRoutes,
  ...writeRoutes,
  ...assetRoutes,
  ...listenRoutes,
  ...historyRoutes,
  ...authRoutes,
  ...userRoutes,
  ...projectRoutes,
  ...studioServiceRoutes,
]
