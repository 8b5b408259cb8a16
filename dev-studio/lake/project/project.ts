import {ApiError} from '../api-error'
import {Dataset} from '../store/dataset'
import type {SeedDocument} from '../store/document'
import {FREE_PLAN, type Retention} from '../store/history'
import type {Journal} from '../store/journal'
import {Transaction} from '../store/transaction'
import {ALL_FEATURES, type Features} from './features'
import {groupDocuments} from './grants'
import {type Member, tokenFor, USERS} from './members'

interface ProjectSetup {
  datasets: Record<string, readonly SeedDocument[]>
  features: Partial<Features>
  journal: Journal | undefined
}

/** Everything the lake knows: one project, with its members, features and datasets. */
export class Project {
  readonly datasets = new Map<string, Dataset>()
  /** Studio's per-user settings, such as list sort orders, by member id and then by key. */
  readonly preferences = new Map<string, Map<string, unknown>>()
  members: readonly Member[] = Object.values(USERS)
  features: Features
  retention = FREE_PLAN

  readonly #setup: ProjectSetup
  readonly #expiredTokens = new Set<string>()

  constructor(setup: ProjectSetup) {
    this.#setup = setup
    this.features = {...ALL_FEATURES, ...setup.features}

    for (const [name, history] of setup.journal?.read() ?? []) {
      this.#open(new Dataset(name, history))
    }
    if (this.datasets.size === 0) this.reset()
  }

  reset(): void {
    this.#setup.journal?.clear()
    this.datasets.clear()
    this.preferences.clear()
    this.#expiredTokens.clear()
    this.members = Object.values(USERS)
    this.retention = FREE_PLAN
    this.features = {...ALL_FEATURES, ...this.#setup.features}
    for (const [name, documents] of Object.entries(this.#setup.datasets)) this.seed(name, documents)
  }

  dataset(name: string): Dataset {
    const dataset = this.datasets.get(name)
    if (dataset) return dataset
    throw new ApiError(404, {
      type: 'datasetNotFoundError',
      description: `Dataset "${name}" not found`,
    })
  }

  ensureDataset(name: string): Dataset {
    if (!this.datasets.has(name)) {
      this.#setup.journal?.append({dataset: name})
      this.#open(new Dataset(name))
    }
    return this.dataset(name)
  }

  seed(name: string, documents: readonly SeedDocument[], author: string = USERS.ada.id): void {
    const dataset = this.ensureDataset(name)
    if (documents.length === 0) return

    const transaction = new Transaction(dataset, {author, access: 'all'})
    // Through JSON, as a request would come, so that the caller keeps no hold on stored values.
    const copies: SeedDocument[] = JSON.parse(JSON.stringify(documents))
    for (const document of copies) transaction.store(document)
    dataset.apply(transaction.toCommit())
    dataset.index.catchUp()
  }

  setFeatures(features: Partial<Features>): void {
    this.features = {...this.features, ...features}
  }

  setRetention(retention: Partial<Retention>): void {
    this.retention = {...this.retention, ...retention}
    for (const {history} of this.datasets.values()) history.retention = this.retention
  }

  setMembers(members: readonly Member[]): void {
    this.members = members
    for (const dataset of this.datasets.values()) {
      dataset.index.setGroups(groupDocuments(members, dataset.name))
    }
  }

  memberWithToken(token: string): Member | undefined {
    if (this.#expiredTokens.has(token)) return undefined
    return this.members.find((member) => tokenFor(member.key) === token)
  }

  hasExpired(token: string): boolean {
    return this.#expiredTokens.has(token)
  }

  expireToken(token: string): () => void {
    this.#expiredTokens.add(token)
    return () => void this.#expiredTokens.delete(token)
  }

  #open(dataset: Dataset): void {
    dataset.history.retention = this.retention
    dataset.index.setGroups(groupDocuments(this.members, dataset.name))
    dataset.subscribe((commit) => this.#setup.journal?.append({dataset: dataset.name, commit}))
    this.datasets.set(dataset.name, dataset)
  }
}
