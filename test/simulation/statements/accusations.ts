import type {Witness} from './Witness'

/** Nobody honest is accused. Where one person cheats, only she is named as an author. */
export function requireNoFalseAccusation(witness: Witness, refusals, cheat?: string): void {
  for (const {cause, details, message} of refusals) {
    const named = cause === 'forged' || cause === 'tampered' ? details.author : details.user
    witness.require(
      named === undefined || [cheat, `p${cheat?.toLowerCase()}`].includes(named),
      'accused',
      message,
    )
  }
}

export function requireNoAlarm(witness: Witness, violations): void {
  for (const {document, breaches} of violations)
    witness.require(false, 'accused', `${document.id}: ${breaches[0].refusal.message}`)
}
